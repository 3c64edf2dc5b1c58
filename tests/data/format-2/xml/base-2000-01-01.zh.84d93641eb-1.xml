<?xml version='1.0' encoding='utf-8'?>
<akomaNtoso xmlns="http://docs.oasis-open.org/legaldocml/ns/akn/3.0" xmlns:inf="urn:inforce:corpus:1">
<doc name="base">
<meta>
<identification source="#editor">
<FRBRWork>
<FRBRthis value="/akn/un/doc/base/2000-01-01/84d93641eb-1/!main"/>
<FRBRuri value="/akn/un/doc/base/2000-01-01/84d93641eb-1"/>
<FRBRalias name="title" value="国际海上人命安全公约"/>
<FRBRalias name="symbol" value="BASE(2000-01-01)"/>
<FRBRdate date="2000-01-01" name="inForceOn"/>
<FRBRauthor href="#imo"/>
<FRBRcountry value="un"/>
<FRBRsubtype value="base"/>
<FRBRnumber value="84d93641eb-1"/>
</FRBRWork>
<FRBRExpression>
<FRBRthis value="/akn/un/doc/base/2000-01-01/84d93641eb-1/zho@/!main"/>
<FRBRuri value="/akn/un/doc/base/2000-01-01/84d93641eb-1/zho@"/>
<FRBRdate date="2000-01-01" name="inForceOn"/>
<FRBRauthor href="#imo"/>
<FRBRlanguage language="zho"/>
</FRBRExpression>
<FRBRManifestation>
<FRBRthis value="/akn/un/doc/base/2000-01-01/84d93641eb-1/zho@/!main.xml"/>
<FRBRuri value="/akn/un/doc/base/2000-01-01/84d93641eb-1/zho@.xml"/>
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
<inf:document kind="base" symbol="BASE(2000-01-01)" lang="zh" file="lamps.zh.md" title="国际海上人命安全公约" adopted="" amends="SOLAS" source="84d93641eb" corrections="" line="1" placed="161" amendsAdopted="1974-11-01"/>
<inf:operation type="Replace" mod="#annex_1__para_1__mod_1" quote="#annex_1__para_1__mod_1__qstr_1">{"target": {"chapter": "I"}, "opening": true}</inf:operation>
</proprietary>
</meta>
<preamble>
<p inf:line="1" inf:role="heading">国际海上人命安全公约</p>
</preamble>
<mainBody>
<hcontainer eId="annex_1" name="annex" inf:inForce="2000-01-01">
<paragraph eId="annex_1__para_1" inf:line="3">
<content><p><mod eId="annex_1__para_1__mod_1">Base text of chapter I<quotedStructure eId="annex_1__para_1__mod_1__qstr_1">
<chapter eId="annex_1__para_1__mod_1__qstr_1__chp_1" inf:path="I" inf:line="3">
<num>I</num>
<hcontainer eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1" name="regulation" inf:path="1" inf:line="5">
<num>1</num>
<heading>号灯</heading>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_1" inf:path="1" inf:line="9">
<num>1</num>
<content><p>每艘驳船应显示一盏绿灯。</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_2" inf:path="2" inf:line="11">
<num>2</num>
<content><p>灯应每周擦洗。灯芯应每日修剪。灯油应存于船尾。</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_3" inf:path="3" inf:line="13">
<num>3</num>
<intro><p>看灯人应记录：</p></intro>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_3__para_1" inf:path="3 1" inf:dots="1" inf:line="15">
<num>.1</num>
<content><p>点灯时刻；</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_3__para_2" inf:path="3 2" inf:dots="1" inf:line="17">
<num>.2</num>
<content><p>灯罩状况；和</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_3__para_3" inf:path="3 3" inf:dots="1" inf:line="19">
<num>.3</num>
<content><p>剩余油量，</p></content>
</paragraph>
<wrapUp><p>但驳船闲置时除外。</p></wrapUp>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_1__para_4" inf:path="4" inf:line="23">
<num>4</num>
<content><p>破裂的灯罩应在港内换新。</p></content>
</paragraph>
</hcontainer>
<hcontainer eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2" name="regulation" inf:path="2" inf:line="25">
<num>2</num>
<heading>号钟</heading>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2__para_1" inf:path="1" inf:line="29">
<num>1</num>
<content><p>每艘驳船应配备一口铜钟。</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2__para_2" inf:path="2" inf:line="31">
<num>2</num>
<heading>敲钟</heading>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2__para_2__para_1" inf:path="2 1" inf:line="33">
<num>2.1</num>
<content><p>有雾时应敲钟。</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_2__para_2__para_2" inf:path="2 2" inf:line="35">
<num>2.2</num>
<content><p>夜间应将钟裹住。</p></content>
</paragraph>
</paragraph>
</hcontainer>
<hcontainer eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3" name="regulation" inf:path="3" inf:line="37">
<num>3</num>
<heading>缆绳</heading>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3__para_1" inf:path="(a)" inf:line="41">
<num>(a)</num>
<intro><p>拖缆应：</p></intro>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3__para_1__para_1" inf:path="(a) (i)" inf:line="43">
<num>(i)</num>
<content><p>干燥存放；和</p></content>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3__para_1__para_2" inf:path="(a) (ii)" inf:line="45">
<num>(ii)</num>
<content><p>没有绳结。</p></content>
</paragraph>
</paragraph>
<paragraph eId="annex_1__para_1__mod_1__qstr_1__chp_1__reg_3__para_2" inf:path="(b)" inf:line="47">
<num>(b)</num>
<content><p>磨损的缆绳应送上岸。</p></content>
</paragraph>
</hcontainer>
</chapter>
</quotedStructure></mod></p></content>
</paragraph>
</hcontainer>
</mainBody>
</doc>
</akomaNtoso>
