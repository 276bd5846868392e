package parse

// slips are the mistakes known by name. A row applies only where its repair wins the race, so it need
// not describe its context in full. Of rows that repair equally well, the first is taken.
var slips = [...]slip{
	// The program's heading and end.
	{after: "PROGRAM", found: "ID ;|IS", meant: "IS", advice: &programName},
	{after: "PROGRAM", found: "ID ( ... ) ;|IS", meant: "IS", advice: &programName},
	{after: "PROGRAM", found: "ID", meant: "IS", advice: &programName},
	{after: "END", found: ".", meant: ";", advice: &advice{
		codeEndForm, "END must be followed by ';', not '.'", "write 'END;', even at the end of the program"}},
	{after: "END", found: "IF|WHILE|FOR|LOOP|RECORD|PROCEDURE|PROGRAM|ID", before: ";", advice: &labelledEnd},
	{after: "END", found: "ID .", meant: ";", advice: &labelledEnd},

	// Declarations.
	{after: "ID", found: ";", meant: ":= INTEGER ;", only: inDeclarations, advice: &advice{
		codeMissingValue, "a variable needs an initial value", "give one with ':=', as in VAR n : INTEGER := 0;"}},
	{after: "VAR|;", found: "integer|real|boolean|int|float|double|bool ID", meant: "ID", only: inDeclarations, advice: &typeFirst},
	{after: "(|,|;", found: "integer|real|boolean|int|float|double|bool ID", meant: "ID : ID", advice: &typeFirst},
	{found: "const ID =|:=", meant: "VAR ID :=", advice: &advice{
		codeDeclarationForm, "constants cannot be declared", "use a variable, as in VAR limit := 10;"}},
	{after: "ID", found: "IS", meant: "( ) IS", advice: &emptyFormals},
	{after: "ID", found: ":", meant: "( ) :", advice: &emptyFormals},
	{after: "ID", found: ";", before: "BEGIN|VAR", meant: "( ) IS", advice: &emptyFormals},
	{after: ")|ID", found: ";", before: "BEGIN|VAR|TYPE|PROCEDURE", meant: "IS", advice: &advice{
		codeDeclarationForm, "a procedure's heading must end with IS, not ';'", "write IS here"}},
	{after: "(|;", found: "VAR", before: "ID", only: inDeclarations, advice: &advice{
		codeDeclarationForm, "VAR is not allowed here", "take it out; neither parameters nor components are marked with VAR"}},
	{after: "ID", found: ", ID :", meant: "; ID :", advice: &advice{
		codeDeclarationForm, "expected ';', found ','", "put ';' between one 'name : type' and the next"}},
	{after: ")", found: "RETURN|returns", before: "ID", meant: ":", advice: &advice{
		codeDeclarationForm, "a result type must follow ':', not $", "write PROCEDURE f(n : INTEGER) : INTEGER IS"}},
	{after: "(|,|;", found: "ID", before: ")|;", meant: "ID : ID", only: inDeclarations, advice: &advice{
		codeDeclarationForm, "$ needs a type", "give it one, as in $ : INTEGER"}},
	{found: "VAR ID :=", meant: "ID :=", only: inStatements, advice: &lateDeclaration},
	{found: "VAR ID : ID :=", meant: "ID :=", only: inStatements, advice: &lateDeclaration},
	{found: "VAR ID ... ;", only: inStatements, advice: &lateDeclaration},
	{found: "TYPE ID IS ARRAY ... ;", only: inStatements, advice: &lateDeclaration},
	{found: "TYPE ID IS RECORD ... END ;", only: inStatements, advice: &lateDeclaration},
	{found: "PROCEDURE ID ... END ;", only: inStatements, advice: &lateDeclaration},

	// Types.
	{after: "ID", found: "=|:=|:", before: "ARRAY|RECORD", meant: "IS", advice: &advice{
		codeTypeForm, "a type must be defined with IS, not '$'", "write TYPE Row IS ARRAY OF INTEGER;"}},
	{after: "ARRAY", found: "[ ... ]", advice: &arrayBounds},
	{after: "ARRAY", found: "INTEGER|ID", before: "OF", advice: &arrayBounds},
	{after: ":|OF", found: "ARRAY ... OF ID ;", meant: "ID := INTEGER ;", advice: &anonymousType},
	{after: ":|OF", found: "ARRAY OF ID", meant: "ID", advice: &anonymousType},
	{after: ":|OF", found: "ARRAY [ ... ] OF ID", meant: "ID", advice: &anonymousType},
	{after: "IS", found: "ID", before: ";", meant: "ARRAY OF ID", advice: &advice{
		codeTypeForm, "a new type must be an ARRAY or a RECORD", "a type cannot have a second name; use $ itself"}},
	{after: "RECORD", found: "END", meant: "ID : ID ; END", advice: &advice{
		codeTypeForm, "a record needs at least one component", "declare one before END, as in 'value : INTEGER;'"}},
	{after: "ID", found: ", ... :", meant: ":", advice: &advice{
		codeTypeForm, "components cannot share a declaration", "give each its own type, as in 'x : REAL; y : REAL;'"}},

	// Statements.
	{found: "=", meant: ":=", advice: &advice{
		codeEqualsForAssign, "'=' compares; it does not give a value", "write ':='"}},
	{found: ":=", meant: "=", advice: &advice{
		codeAssignForEquals, "':=' cannot be part of an expression", "compare with '='; an assignment is a statement of its own"}},
	{after: ";|BEGIN|THEN|ELSE|DO|LOOP", found: "ID", before: ";", meant: "ID ( )", only: inStatements, advice: &emptyActuals},
	{found: "WRITE", before: ";", meant: "WRITE ( )", advice: &emptyActuals},
	{found: "WRITE STRING|ID|INTEGER|REAL ... ;", meant: "WRITE ( ) ;", advice: &bareArguments},
	{found: "READ ID ... ;", meant: "WRITE ( ) ;", advice: &bareArguments},
	{after: "ID|]", found: "+ +", meant: ":= INTEGER", advice: &increment},
	{after: "ID|]", found: "- -", meant: ":= INTEGER", advice: &increment},
	{after: "THEN|ELSE|DO|LOOP", found: "BEGIN", advice: &innerBegin},
	{after: "THEN|ELSE|DO|LOOP", found: "BEGIN", meant: "LOOP", advice: &innerBegin},
	{found: "END ELSE BEGIN", meant: "ELSE", advice: &earlyEnd},
	{found: "END ; ELSE BEGIN", meant: "ELSE", advice: &earlyEnd},
	{found: "END", before: "ELSE|ELSIF", advice: &earlyEnd},
	{found: "END ;", before: "ELSE|ELSIF", advice: &earlyEnd},
	{after: "ID|INTEGER|REAL|)|]", found: "{", meant: "THEN", advice: &braces},
	{after: "ID|INTEGER|REAL|)|]", found: "{", meant: "DO", advice: &braces},
	{after: "THEN|ELSE|DO|LOOP", found: "{", advice: &braces},
	{after: ";", found: "} ELSE {", meant: "ELSE", advice: &braces},
	{after: ";", found: "}", meant: "END ;", advice: &braces},
	{after: ";", found: "} ;", meant: "END ;", advice: &braces},
	{found: "downto", meant: "TO", advice: &advice{
		codeStatementForm, "a FOR loop cannot count down", "use a WHILE loop, or count up and subtract"}},
	{after: "FOR", found: "( ... )", meant: "ID := INTEGER TO INTEGER", advice: &forHeading},
	{after: "FOR", found: "ID ^in ... DO|:", meant: "ID := INTEGER TO INTEGER DO", advice: &forHeading},
	{after: "FOR", found: "ID ^[|. ... :=", meant: "ID :=", advice: &forVariable},
	{after: "FOR", found: "ID ^[ ... ] :=", meant: "ID :=", advice: &forVariable},
	{after: "FOR", found: "ID ^: ID", meant: "ID", advice: &forVariable},
	{after: "FOR", found: "VAR", advice: &forVariable},
	{found: "repeat", meant: "LOOP", advice: &repeatUntil},
	{found: "until ... ;", meant: "END ;", advice: &repeatUntil},
	{found: ";", advice: &advice{codeExtraSemicolon, "this ';' does not belong here", "take it out"}},

	// Expressions.
	{found: "STRING", meant: "INTEGER", advice: &advice{
		codeMisplacedString, "a string can only be a whole argument of WRITE",
		`there are no string values; give WRITE each piece, as in WRITE("n = ", n)`}},
	{after: "STRING", found: "+", meant: ",", advice: &advice{
		codeMisplacedString, "strings cannot be joined with '+'", `separate the arguments of WRITE with ','`}},
	{after: "ID|INTEGER|)|]", found: ",", meant: "] [", advice: &advice{
		codeExpressionForm, "an array takes one index", "for an array of arrays, write a[i][j]"}},
	{found: ", ID :=", meant: "; ID :=", advice: &advice{
		codeExpressionForm, "expected ';', found ','", "values in a record constructor, like declarations and statements, are separated by ';'"}},
	{after: ")", found: ". ID", advice: &selectedValue},
	{after: ")", found: "[ ... ]", advice: &selectedValue},
	{after: "ID", found: "[ INTEGER|REAL|ID ,|OF ... ]", meant: "[< INTEGER >]", only: in1998, advice: &advice{
		codeExpressionForm, "'[' takes one index, and does not construct an array", "write a constructor as T [< 3 OF 0, 1 >]"}},
	{after: "[<", found: ">]", meant: "INTEGER >]", advice: &advice{
		codeExpressionForm, "an array constructor needs at least one value", "for an empty array, give a count of 0, as in T [< 0 OF 0 >]"}},

	// The other edition's constructors and groups.
	{after: "ID", found: "{ ... }", meant: "[< INTEGER >]", only: in1998, advice: &advice{
		codeExpressionForm, "in the 1998 edition, braces construct only records", "write an array as T [< 3 OF 0, 1 >], and a record as T { x := 1; y := 2 }"}},
	{after: "ID", found: "[< ... >]", meant: "{ }", only: in2004, advice: &advice{
		codeExpressionForm, "the 2004 edition has no '[<'", "write an array as T { 3 OF 0, 1 }"}},
	{found: "+", only: in2004, advice: &advice{codeExpressionForm, "the 2004 edition has no unary '+'", "take it out"}},
	{found: "VAR|TYPE|PROCEDURE", before: "VAR|TYPE|PROCEDURE|BEGIN", only: in2004, advice: &advice{
		codeDeclarationForm, "in the 2004 edition, $ must be followed by a declaration", "take it out"}},
	{after: "AND", found: "TYPE|PROCEDURE", only: in2004, advice: &advice{
		codeDeclarationForm, "$ cannot be repeated after AND", "take it out"}},
	{after: ";", found: "AND", before: "ID", advice: &advice{
		codeDeclarationForm, "AND joins only the types and procedures of the 2004 edition", "take it out"}},
	{found: "{ ... }", advice: &advice{codeForeignComment, "'{' does not start a comment", commentHelp}},
}

// The advice that several slips share.
var (
	programName = advice{codeProgramHeading, "a program cannot have a name", "start it with just PROGRAM IS"}
	labelledEnd = advice{codeEndForm, "$ cannot follow END", "write just 'END;'"}
	typeFirst   = advice{codeDeclarationForm, "a type must come after the name, not before it", "write the name, ':' and then the type, as in n : INTEGER"}

	emptyFormals  = advice{codeMissingParens, "a procedure needs parentheses, even with no parameters", "write '()' after its name"}
	emptyActuals  = advice{codeMissingParens, "a call needs parentheses, even with no arguments", "write $()"}
	bareArguments = advice{codeMissingParens, "the arguments of $ must be a list in parentheses", "write $(a, b)"}

	lateDeclaration = advice{codeLateDeclaration, "a declaration cannot stand among the statements", "move it up, before BEGIN"}
	arrayBounds     = advice{codeTypeForm, "an array type cannot have a size", "write just ARRAY OF; each array gets its size when it is constructed"}
	anonymousType   = advice{codeTypeForm, "only the name of a type can stand here", "declare the type first, as in TYPE Row IS ARRAY OF INTEGER;"}

	increment   = advice{codeForeignOperator, "'$$' is not a PCAT operator", "write it out, as in i := i $ 1"}
	innerBegin  = advice{codeStatementForm, "BEGIN starts only the body of a program or procedure", "take it out; the statements here run up to one END"}
	earlyEnd    = advice{codeExtraEnd, "this END closes the IF before its last part", "take it out; an IF has one END, after any ELSIF and ELSE"}
	braces      = advice{codeStatementForm, "braces do not group statements", "write IF ... THEN ... END; or WHILE ... DO ... END;"}
	forHeading  = advice{codeStatementForm, "a FOR loop counts from one integer to another", "write FOR i := 1 TO 10 DO"}
	forVariable = advice{codeStatementForm, "FOR must be followed by just the name of a variable", "declare an INTEGER variable before BEGIN, and write FOR i := 1 TO 10 DO"}
	repeatUntil = advice{codeStatementForm, "there is no REPEAT ... UNTIL loop", "write LOOP ... IF done THEN EXIT; END; END;"}

	selectedValue = advice{codeExpressionForm, "'$' can only follow a variable, an element or a component", "put the value in a variable first"}
)
