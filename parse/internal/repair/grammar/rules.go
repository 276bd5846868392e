package grammar

// The rules, one a line. Words in lower case are rules, and the others are kinds of token.
// The first alternative that can start with the next token is taken, and failing that an empty one.
const common = `
program      -> PROGRAM IS body ; EOF
body         -> declarations block
block        -> BEGIN statements END
declarations -> VAR vars declarations | TYPE types declarations | PROCEDURE procedures declarations |

var          -> ID names typed := expression ;
moreVars     -> var moreVars |
names        -> , ID names |
typed        -> : typename |
typename     -> ID

type         -> ID IS definition ;
definition   -> ARRAY OF typename | RECORD component components END
component    -> ID : typename ;
components   -> component components |

procedure    -> ID formals typed IS body ;
formals      -> ( sections )
sections     -> section moreSections |
section      -> ID names : typename
moreSections -> ; section moreSections |

statements   -> statement ; statements |
statement    -> ID action | READ targets | WRITE outputs | EXIT | RETURN result
statement    -> IF expression THEN statements arms END | WHILE expression DO statements END
statement    -> LOOP statements END | FOR ID := expression TO expression step DO statements END
action       -> actuals | := expression | selector selectors := expression
targets      -> ( ID selectors moreTargets )
moreTargets  -> , ID selectors moreTargets |
outputs      -> ( firstOutput )
firstOutput  -> output moreOutputs |
output       -> STRING | expression
moreOutputs  -> , output moreOutputs |
result       -> expression |
arms         -> ELSIF expression THEN statements arms | ELSE statements |
step         -> BY expression |

primary      -> INTEGER | REAL | ( expression ) | ID suffix
suffix       -> actuals | constructor | selector selectors |
selector     -> [ expression ] | . ID
selectors    -> selector selectors |
actuals      -> ( firstActual )
firstActual  -> expression moreActuals |
moreActuals  -> , expression moreActuals |
moreFields   -> ; ID := expression moreFields |
elements     -> expression moreElements
moreElements -> OF expression nextElement | nextElement
nextElement  -> , elements |
arithmetic   -> + | - | * | / | DIV | MOD
relation     -> < | <= | > | >= | = | <>
`

// No tree is built here, so precedence matters only in that relations do not chain:
// a comparand is what follows one.
const only1998 = `
vars         -> moreVars
types        -> type types |
procedures   -> procedure procedures |
constructor  -> { ID := expression moreFields } | [< elements >]

expression   -> unary expression | primary rest
rest         -> binary expression | relation comparand |
comparand    -> unary comparand | primary compared
compared     -> binary comparand |
unary        -> + | - | NOT
binary       -> arithmetic | AND | OR
`

const only2004 = `
vars         -> var moreVars
types        -> type moreTypes
moreTypes    -> AND types |
procedures   -> procedure moreProcs
moreProcs    -> AND procedures |
constructor  -> { contents }
contents     -> ID afterName | elements |
afterName    -> := expression moreFields | suffix rest moreElements

expression   -> - expression | NOT expression | primary rest
rest         -> arithmetic expression | relation comparand | AND expression | OR expression |
comparand    -> - comparand | NOT expression | primary compared
compared     -> arithmetic comparand | AND expression | OR expression |
`
