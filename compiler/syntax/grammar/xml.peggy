// XML is never run, so these rules pick out the operands and let the keywords between them come in any order.

XmlName
  = ( "XMLAGG" / "XMLATTRIBUTES" / "XMLCOMMENT" / "XMLCONCAT" / "XMLDOCUMENT" / "XMLELEMENT" / "XMLEXISTS" / "XMLFOREST"
    / "XMLGROUP" / "XMLNAMESPACES" / "XMLPARSE" / "XMLPI" / "XMLQUERY" / "XMLROW" / "XMLSERIALIZE" / "XMLTEXT"
    / "XMLVALIDATE" / "XSLTRANSFORM"
    ) { return words(); }

XmlFunction
  = "XMLSERIALIZE (" "CONTENT"? operand:NestedValue "AS" type:DataType XmlKeywords* ")" {
      return node('keywordForm', { name: 'XMLSERIALIZE', operands: [operand], type });
    }
  / !"XMLSERIALIZE" name:XmlName "(" (&{ return name === 'XMLELEMENT' || name === 'XMLPI'; } "NAME"? Word)?
    operands:XmlOperands ")" {
      return node('keywordForm', { name, operands });
    }

XmlOperands = parts:XmlPart* { return parts.flat(); }

XmlPart
  = keys:OrderBy { return keys.map(({ value }) => value); }
  / XmlKeywords { return []; }
  / !"COLUMNS" @NestedValue

XmlKeywords
  = "," / "AS" (BuiltinType / Word) / "PASSING" / "BY" ("REF" / "VALUE") / "RETURNING SEQUENCE" / "USING" / "WITH"
  / ("DOCUMENT" / "CONTENT") !("," / ")" / "." / "AS") / ("STRIP" / "PRESERVE") "WHITESPACE" / "NO"? "DEFAULT"
  / ("EMPTY" / "NULL" / "ABSENT" / "NIL") "ON" ("NULL" / "EMPTY" / "NO CONTENT") / "OPTION" XmlOption*
  / "XMLBINARY" "USING"? Word / ("INCLUDING" / "EXCLUDING") "XMLDECLARATION" / "VERSION" "<string>"
  / XmlSchemas

XmlSchemas = "ACCORDING TO XMLSCHEMA" (Balanced / !(")" / "AND" / "OR" / "THEN") RestToken)*

XmlOption = ("ROW" / "ROOT") Word

XmlTable = "XMLTABLE (" operands:XmlOperands columns:("COLUMNS" @XmlColumn|1.., ","|)? ")" {
    return node('xmlTable', { operands, columns: columns ?? [] });
  }

XmlColumn
  = name:Identifier "FOR ORDINALITY" { return { name, span: span() }; }
  / name:Identifier type:DataType ("BY" ("REF" / "VALUE") / ("DEFAULT" / "PATH") NestedValue / "NOT NULL")* {
      return { name, type, span: span() };
    }
