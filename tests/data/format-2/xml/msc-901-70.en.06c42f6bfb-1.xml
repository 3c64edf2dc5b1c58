<?xml version='1.0' encoding='utf-8'?>
<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0" xmlns:inf="urn:inforce:corpus:1">
<statement name="resolution">
<meta>
<identification source="#editor">
<FRBRWork>
<FRBRthis value="/akn/un/statement/deliberation/imo/2008-05-16/msc-901-70/!main"/>
<FRBRuri value="/akn/un/statement/deliberation/imo/2008-05-16/msc-901-70"/>
<FRBRalias name="title" value="AMENDMENTS TO THE INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA"/>
<FRBRalias name="symbol" value="MSC.901(70)"/>
<FRBRdate date="2008-05-16" name="adoption"/>
<FRBRauthor href="#imo"/>
<FRBRcountry value="un"/>
<FRBRsubtype value="deliberation"/>
<FRBRnumber value="msc-901-70"/>
</FRBRWork>
<FRBRExpression>
<FRBRthis value="/akn/un/statement/deliberation/imo/2008-05-16/msc-901-70/eng@/!main"/>
<FRBRuri value="/akn/un/statement/deliberation/imo/2008-05-16/msc-901-70/eng@"/>
<FRBRdate date="2008-05-16" name="adoption"/>
<FRBRauthor href="#imo"/>
<FRBRlanguage language="eng"/>
</FRBRExpression>
<FRBRManifestation>
<FRBRthis value="/akn/un/statement/deliberation/imo/2008-05-16/msc-901-70/eng@/!main.xml"/>
<FRBRuri value="/akn/un/statement/deliberation/imo/2008-05-16/msc-901-70/eng@.xml"/>
<FRBRdate date="2008-05-16" name="adoption"/>
<FRBRauthor href="#editor"/>
</FRBRManifestation>
</identification>
<analysis source="#editor">
<activeModifications>
<textualMod eId="amod_1" type="substitution">
<source href="#annex_1__para_4__mod_1"/>
<destination href="/akn/un/act/convention/imo/1974-11-01/solas/!main~chp_I__reg_1__para_1"/>
</textualMod>
<textualMod eId="amod_2" type="repeal">
<source href="#annex_1__para_5__mod_1"/>
<destination href="/akn/un/act/convention/imo/1974-11-01/solas/!main~chp_I__reg_1__para_4"/>
</textualMod>
<textualMod eId="amod_3" type="substitution">
<source href="#annex_1__para_7__mod_1"/>
<destination href="/akn/un/act/convention/imo/1974-11-01/solas/!main~chp_I__reg_2__para_1"/>
<new href="#annex_1__para_7__mod_1__qstr_1"/>
</textualMod>
<textualMod eId="amod_4" type="insertion">
<source href="#annex_1__para_8__mod_1"/>
<destination href="/akn/un/act/convention/imo/1974-11-01/solas/!main~chp_I__reg_2"/>
<new href="#annex_1__para_8__mod_1__qstr_1"/>
</textualMod>
</activeModifications>
</analysis>
<references source="#editor">
<TLCOrganization eId="imo" href="/ontology/organization/imo" showAs="IMO"/>
<TLCOrganization eId="editor" href="/ontology/organization/editor" showAs="Editor"/>
</references>
<proprietary source="#editor">
<inf:document kind="resolution" symbol="MSC.901(70)" lang="en" file="amendments.md" title="AMENDMENTS TO THE INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA" adopted="2008-05-16" amends="SOLAS" source="06c42f6bfb" corrections="" line="1" placed="108" amendsAdopted="1974-11-01"/>
<inf:operation type="ReplaceWords" mod="#annex_1__para_4__mod_1">{"target": {"chapter": "I", "regulation": "1", "path": ["1"]}, "old": "green", "new": "white"}</inf:operation>
<inf:operation type="Delete" mod="#annex_1__para_5__mod_1">{"target": {"chapter": "I", "regulation": "1", "path": ["4"]}}</inf:operation>
<inf:operation type="Replace" mod="#annex_1__para_7__mod_1" quote="#annex_1__para_7__mod_1__qstr_1">{"target": {"chapter": "I", "regulation": "2", "path": ["1"]}}</inf:operation>
<inf:operation type="Insert" mod="#annex_1__para_8__mod_1" quote="#annex_1__para_8__mod_1__qstr_1">{"target": {"chapter": "I", "regulation": "2"}, "after": {"chapter": "I", "regulation": "2", "path": ["2"]}}</inf:operation>
</proprietary>
</meta>
<preamble>
<p inf:line="1" inf:role="heading">RESOLUTION MSC.901(70)</p>
<p inf:line="3" inf:role="heading">(adopted on 16 May 2008)</p>
<p inf:line="5" inf:role="heading">AMENDMENTS TO THE INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA</p>
<p inf:line="7">THE TRIAL COMMITTEE,</p>
<p inf:line="9">RECALLING that this text is invented,</p>
<p inf:line="11">1 ADOPTS the changes annexed below;</p>
<p inf:line="13">2 DECIDES that the changes in annex shall enter into force on 1 January 2010;</p>
</preamble>
<mainBody>
<hcontainer eId="annex_1" name="annex" inf:inForce="2010-01-01">
<hcontainer eId="annex_1__text_1" name="text">
<content><p inf:line="15" inf:role="heading">ANNEX</p><p inf:line="17" inf:role="heading">CHAPTER I</p><p inf:line="19" inf:role="heading">Regulation 1</p></content>
</hcontainer>
<paragraph eId="annex_1__para_4" inf:line="21">
<num>1</num>
<content><p><mod eId="annex_1__para_4__mod_1">In paragraph 1, the word "green" is replaced by the word "white".</mod></p></content>
</paragraph>
<paragraph eId="annex_1__para_5" inf:line="23">
<num>2</num>
<content><p><mod eId="annex_1__para_5__mod_1">Paragraph 4 is deleted.</mod></p></content>
</paragraph>
<hcontainer eId="annex_1__text_6" name="text">
<content><p inf:line="25" inf:role="heading">Regulation 2</p></content>
</hcontainer>
<paragraph eId="annex_1__para_7" inf:line="27">
<num>3</num>
<content><p><mod eId="annex_1__para_7__mod_1">Paragraph 1 is replaced by the following:<quotedStructure eId="annex_1__para_7__mod_1__qstr_1">
<paragraph eId="annex_1__para_7__mod_1__qstr_1__para_1" inf:path="1" inf:line="29">
<num>1</num>
<content><p>Every barge shall carry a gong.</p></content>
</paragraph>
</quotedStructure></mod></p></content>
</paragraph>
<paragraph eId="annex_1__para_8" inf:line="31">
<num>4</num>
<content><p><mod eId="annex_1__para_8__mod_1">The following new paragraph 3 is added after paragraph 2:<quotedStructure eId="annex_1__para_8__mod_1__qstr_1">
<paragraph eId="annex_1__para_8__mod_1__qstr_1__para_1" inf:path="3" inf:line="33">
<num>3</num>
<content><p>The gong shall hang forward.</p></content>
</paragraph>
</quotedStructure></mod></p></content>
</paragraph>
</hcontainer>
</mainBody>
</statement>
</akomaNtoso>
