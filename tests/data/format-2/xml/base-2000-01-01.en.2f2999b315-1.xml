<?xml version='1.0' encoding='utf-8'?>
<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0" xmlns:inf="urn:inforce:corpus:1">
<doc name="base">
<meta>
<identification source="#editor">
<FRBRWork>
<FRBRthis value="/akn/un/doc/base/2000-01-01/2f2999b315-1/!main"/>
<FRBRuri value="/akn/un/doc/base/2000-01-01/2f2999b315-1"/>
<FRBRalias name="title" value="INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA"/>
<FRBRalias name="symbol" value="BASE(2000-01-01)"/>
<FRBRdate date="2000-01-01" name="inForceOn"/>
<FRBRauthor href="#imo"/>
<FRBRcountry value="un"/>
<FRBRsubtype value="base"/>
<FRBRnumber value="2f2999b315-1"/>
</FRBRWork>
<FRBRExpression>
<FRBRthis value="/akn/un/doc/base/2000-01-01/2f2999b315-1/eng@/!main"/>
<FRBRuri value="/akn/un/doc/base/2000-01-01/2f2999b315-1/eng@"/>
<FRBRdate date="2000-01-01" name="inForceOn"/>
<FRBRauthor href="#imo"/>
<FRBRlanguage language="eng"/>
</FRBRExpression>
<FRBRManifestation>
<FRBRthis value="/akn/un/doc/base/2000-01-01/2f2999b315-1/eng@/!main.xml"/>
<FRBRuri value="/akn/un/doc/base/2000-01-01/2f2999b315-1/eng@.xml"/>
<FRBRdate date="2000-01-01" name="inForceOn"/>
<FRBRauthor href="#editor"/>
</FRBRManifestation>
</identification>
<analysis source="#editor">
<activeModifications>
<textualMod eId="amod_1" type="substitution">
<source href="#annex_1__para_1__mod_1"/>
<destination href="/akn/un/act/convention/imo/1974-11-01/solas/!main~chp_I"/>
<new href="#annex_1__para_1__mod_1__qstr_1"/>
</textualMod>
</activeModifications>
</analysis>
<references source="#editor">
<TLCOrganization eId="imo" href="/ontology/organization/imo" showAs="IMO"/>
<TLCOrganization eId="editor" href="/ontology/organization/editor" showAs="Editor"/>
</references>
<proprietary source="#editor">
<inf:document kind="base" symbol="BASE(2000-01-01)" lang="en" file="lamps.en.md" title="INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA" adopted="" amends="SOLAS" source="2f2999b315" corrections="" line="1" placed="133" amendsAdopted="1974-11-01"/>
<inf:operation type="Replace" mod="#annex_1__para_1__mod_1" quote="#annex_1__para_1__mod_1__qstr_1">{"target": {"chapter": "I"}, "opening": true}</inf:operation>
</proprietary>
</meta>
<preamble>
<p inf:line="1" inf:role="heading">INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA</p>
</preamble>
<mainBody>
<hcontainer eId="annex_1" name="annex" inf:inForce="2000-01-01">
<paragraph eId="annex_1__para_1" inf:line="3">
<content><p><mod eId="annex_1__para_1__mod_1">Base text of chapter I<quotedStructure eId="annex_1__para_1__mod_1__qstr_1">
<chapter eId="annex_1__para_1__mod_1__qstr_1__chp_1" inf:path="I" inf:line="3">
<num>I</num>
<hcontainer eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1" name="regulation" inf:path="1" inf:line="5">
<num>1</num>
<heading>Lamps</heading>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_1" inf:path="1" inf:line="9">
<num>1</num>
<content><p>Every barge shall show a green lamp.</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_2" inf:path="2" inf:line="11">
<num>2</num>
<content><p>The lamp shall be cleaned weekly. The wick shall be trimmed daily. Spare oil shall be kept aft.</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_3" inf:path="3" inf:line="13">
<num>3</num>
<intro><p>The keeper shall record:</p></intro>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_3__para_1" inf:path="3 1" inf:dots="1" inf:line="15">
<num>.1</num>
<content><p>the hour of lighting;</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_3__para_2" inf:path="3 2" inf:dots="1" inf:line="17">
<num>.2</num>
<content><p>the state of the glass; and</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_3__para_3" inf:path="3 3" inf:dots="1" inf:line="19">
<num>.3</num>
<content><p>the oil remaining,</p></content>
</paragraph>
<wrapUp><p>unless the barge is laid up.</p></wrapUp>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_4" inf:path="4" inf:line="23">
<num>4</num>
<content><p>A cracked glass shall be renewed in port.</p></content>
</paragraph>
</hcontainer>
<hcontainer eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2" name="regulation" inf:path="2" inf:line="25">
<num>2</num>
<heading>Bells</heading>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2__para_1" inf:path="1" inf:line="29">
<num>1</num>
<content><p>Every barge shall carry a brass bell.</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2__para_2" inf:path="2" inf:line="31">
<num>2</num>
<heading>Ringing</heading>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2__para_2__para_1" inf:path="2 1" inf:line="33">
<num>2.1</num>
<content><p>The bell shall be rung in fog.</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2__para_2__para_2" inf:path="2 2" inf:line="35">
<num>2.2</num>
<content><p>The bell shall be muffled at night.</p></content>
</paragraph>
</paragraph>
</hcontainer>
<hcontainer eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3" name="regulation" inf:path="3" inf:line="37">
<num>3</num>
<heading>Ropes</heading>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3__para_1" inf:path="(a)" inf:line="41">
<num>(a)</num>
<intro><p>A tow rope shall be:</p></intro>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3__para_1__para_1" inf:path="(a) (i)" inf:line="43">
<num>(i)</num>
<content><p>dry when stowed; and</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3__para_1__para_2" inf:path="(a) (ii)" inf:line="45">
<num>(ii)</num>
<content><p>free of knots.</p></content>
</paragraph>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3__para_2" inf:path="(b)" inf:line="47">
<num>(b)</num>
<content><p>A frayed rope shall be landed.</p></content>
</paragraph>
</hcontainer>
</chapter>
</quotedStructure></mod></p></content>
</paragraph>
</hcontainer>
</mainBody>
</doc>
</akomaNtoso>
