// The syntax of a filter. `make generate` turns this into generated/filter-parser.ts, and syntax.ts has the types of
// its result. Which fields and values exist is for fields.ts to say, so that its errors can be more helpful.

{
  // Checked while parsing, so that thousands of parentheses cannot overflow the stack.
  let depth = 0;
  const withinLevels = (levels, at) =>
    levels <= options.maxLevels || options.fail(`has more than ${options.maxLevels} levels`, at);
}

Filter = _ filter:Or? _ { return filter ?? { all: [] }; }

Or = parts:And|1.., _ OR _| { return parts.length > 1 ? { any: parts } : parts[0]; }

And = parts:Not|1.., _ AND _| { return parts.length > 1 ? { all: parts } : parts[0]; }

Not = count:Nots operand:(Group / Comparison) { return count % 2 === 1 ? { not: operand } : operand; }

Nots = nots:(NOT _)* { withinLevels(nots.length, offset()); return nots.length; }

Group = Open _ @Or _ Close

Open = "(" { withinLevels(++depth, offset()); }

Close = ")" { depth--; }

Comparison = field:Field test:(_ @Test)? { return { field, test }; }

Field = name:Name key:Key? { return { name, key, at: offset() }; }

Name "a field" = !(AND / OR / IN) @Word

Key
  = "." @PlainKey
  / "[" _ @String _ "]"

PlainKey "a key" = [^ \t\r\n()[\],"=!<>~]+ { return { kind: 'word', text: text(), at: offset() }; }

Test
  = op:Operator _ value:Value { return { op, values: [value], at: offset() }; }
  / op:ListOperator _ "(" _ values:Value|1.., _ "," _| _ ")" { return { op, values, at: offset() }; }

Operator "an operator" = "!=" / "<=" / ">=" / "=" / "<" / ">" / "~"

ListOperator "an operator"
  = IN { return 'in'; }
  / NOT _ IN { return 'not in'; }

Value = token:(String / Bare) shifts:(_ @Shift)* { return { ...token, shifts }; }

// The closing quote is optional, so that its absence can be reported where the string began.
String "a string in double quotes"
  = '"' ([^"\\] / "\\" .)* end:'"'? {
    if (!end) options.fail('expected a closing double quote for the string that starts here', offset());
    return { kind: 'string', text: text(), at: offset() };
  }

// Whatever starts like a number is one token, so that a day without its quotes gets a clear error.
Bare "a word such as null, me or today"
  = (Word / "-"? [0-9] [^ \t\r\n(),]*) { return { kind: 'word', text: text(), at: offset() }; }

Shift = sign:Sign _ amount:Amount _ unit:Unit { return { amount: sign * amount, unit, at: offset() }; }

Sign "an offset such as + 3d" = sign:[+-] { return sign === '+' ? 1 : -1; }

Amount "a whole number" = [0-9]+ { return Number(text()); }

Unit "a unit: h, d, w or mo" = ("mo"i / [hdw]i) !WordPart { return text().toLowerCase(); }

AND '"and"' = "and"i !WordPart
OR '"or"' = "or"i !WordPart
NOT '"not"' = "not"i !WordPart
IN = "in"i !WordPart

Word = $([a-z_]i WordPart*)
WordPart = [a-z0-9_]i

_ "space" = [ \t\r\n\u00a0]*
