"""Opening Akoma Ntoso with cobalt and bluebell."""

from akn_schema import AKN
from bluebell.parser import AkomaNtosoParser
from cobalt import FrbrUri, StructuredDocument
from lxml import etree


def find(data, path):
    return etree.fromstring(data).xpath(path, namespaces={"a": AKN})


def opened(data):
    kind = etree.QName(etree.fromstring(data)[0]).localname
    return StructuredDocument.for_document_type(kind)(data)


def iris(data):
    """Every IRI of a document in a file, parsed."""
    values = find(data, "//a:FRBRthis/@value | //a:FRBRuri/@value | //@href[starts-with(., '/akn')]")
    return [FrbrUri.parse(value) for value in values]


def through_bluebell(data):
    """A file after it has been turned into bluebell's markup and parsed again."""
    parser = AkomaNtosoParser(opened(data).expression_frbr_uri())
    return etree.tostring(parser.parse_to_xml(parser.unparse(data), "act"))


def outline(data):
    """Each element of the text with its depth, class, lasting identity and words."""
    return [
        (len(list(each.iterancestors())), each.tag, each.get("class"), each.get("wId"), words)
        for each in find(data, "/*/a:act/*[not(self::a:meta)]/descendant-or-self::*")
        if (words := " ".join("".join(each.xpath("text()")).split())) or each.get("wId") or each.tag.endswith("}td")
    ]
