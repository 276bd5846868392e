package repair

import (
	"pcat/internal/codes"
	"pcat/parse/internal/typo"
)

// cType matches a type as C would put it before a name.
const cType = "integer|real|boolean|int|float|double|bool"

// slips are the mistakes known by name. A row applies only where its repair wins the race, so it need
// not describe its context in full. Of rows that repair equally well, the first is taken.
var slips = [...]slip{
	// The program's heading and end.
	{after: "PROGRAM", found: "ID ;|IS", meant: "IS", advice: &programName},
	{after: "PROGRAM", found: "ID ( ...; ) ;|IS", meant: "IS", advice: &programName},
	{after: "PROGRAM", found: "ID", meant: "IS", advice: &programName},
	{found: "program ID ;|IS|is", meant: "PROGRAM IS", advice: &advice{
		codes.ProgramHeading, "a program must start with PROGRAM IS", "keywords are in upper case, and a program has no name"}},
	{after: "END", found: ".", meant: ";", advice: &advice{
		codes.EndForm, "END must be followed by ';', not '.'", "write 'END;', even at the end of the program"}},
	{found: "endif|endwhile|endfor|endloop|fi|od", meant: "END ;", advice: &advice{codes.NotAKeyword, "$ is not a keyword", "write 'END;'"}},
	{found: "end .", meant: "END ;", advice: &advice{codes.EndForm, "a program must end with 'END;'", "write END in upper case, and ';' for the '.'"}},
	{after: "END", found: "IF|WHILE|FOR|LOOP|RECORD|PROCEDURE|PROGRAM|ID", before: ";", advice: &labelledEnd},
	{after: "END", found: "ID .", meant: ";", advice: &labelledEnd},

	// Declarations.
	{after: "ID", found: ";", meant: ":= INTEGER ;", only: inDeclarations, advice: &advice{
		codes.MissingInitialValue, "a variable needs an initial value", "give one with ':=', as in VAR n : INTEGER := 0;"}},
	{after: "VAR|;", found: cType + " ID", meant: "ID", only: inDeclarations, advice: &typeFirst},
	{after: "(|,|;", found: cType + " ID", meant: "ID : ID", advice: &typeFirst},
	{found: "const ID =|:=", meant: "VAR ID :=", advice: &advice{
		codes.DeclarationForm, "constants cannot be declared", "use a variable, as in VAR limit := 10;"}},
	{after: "ID", found: "IS", meant: "( ) IS", advice: &emptyFormals},
	{after: "ID", found: ":", meant: "( ) :", advice: &emptyFormals},
	{after: "ID", found: ";", before: "BEGIN|VAR", meant: "( ) IS", advice: &emptyFormals},
	{after: ")|ID", found: ";", before: "BEGIN|VAR|TYPE|PROCEDURE", meant: "IS", advice: &advice{
		codes.DeclarationForm, "a procedure's heading must end with IS, not ';'", "write IS here"}},
	{after: ")|ID", found: ";", before: "PROCEDURE", meant: "IS BEGIN END ;", advice: &forwardDeclaration},
	{after: ")|ID", found: ";|IS ^forward ;", meant: "IS BEGIN END ;", advice: &forwardDeclaration},
	{after: "(|;", found: "VAR", before: "ID", only: inDeclarations, advice: &advice{
		codes.DeclarationForm, "VAR is not allowed here", "take it out; neither parameters nor components are marked with VAR"}},
	{after: "ID", found: ", ID :", meant: "; ID :", advice: &advice{
		codes.DeclarationForm, "expected ';', found ','", "put ';' between one 'name : type' and the next"}},
	{after: ")", found: "RETURN|returns", before: "ID", meant: ":", advice: &advice{
		codes.DeclarationForm, "a result type must follow ':', not $", "write PROCEDURE f(n : INTEGER) : INTEGER IS"}},
	{after: "(|,|;", found: "ID", before: ")|;", meant: "ID : ID", only: inDeclarations, advice: &advice{
		codes.DeclarationForm, "$ needs a type", "give it one, as in $ : INTEGER"}},
	{after: ")", found: ":", before: "IF|WHILE|FOR|READ|WRITE|RETURN", meant: "IS BEGIN", advice: &advice{
		codes.DeclarationForm, "a procedure's heading must end with IS, not ':'", "write IS here, and put the statements between BEGIN and 'END;'"}},
	{found: cType + " ID =|:=", meant: "ID :=", only: inStatements, advice: &lateDeclaration},
	{found: cType + " ID ;", only: inStatements, advice: &lateDeclaration},
	{found: "VAR ID :=", meant: "ID :=", only: inStatements, advice: &lateDeclaration},
	{found: "VAR ID : ID :=", meant: "ID :=", only: inStatements, advice: &lateDeclaration},
	{found: "VAR ID ... ;", only: inStatements, advice: &lateDeclaration},
	{found: "TYPE ID IS ARRAY ... ;", only: inStatements, advice: &lateDeclaration},
	{found: "TYPE ID IS RECORD ...; END ;", only: inStatements, advice: &lateDeclaration},
	{found: "PROCEDURE ID ...; END ;", only: inStatements, advice: &lateDeclaration},

	// Types.
	{after: "ID", found: "=|:=|:", before: "ARRAY|RECORD", meant: "IS", advice: &advice{
		codes.TypeForm, "a type must be defined with IS, not '$'", "write TYPE Row IS ARRAY OF INTEGER;"}},
	{after: "ARRAY", found: "[ ... ]", advice: &arrayBounds},
	{after: "ARRAY", found: "INTEGER|ID", before: "OF", advice: &arrayBounds},
	{after: ":|OF", found: "ARRAY ... OF ID ;", meant: "ID := INTEGER ;", advice: &anonymousType},
	{after: ":|OF", found: "ARRAY OF ID", meant: "ID", advice: &anonymousType},
	{after: ":|OF", found: "ARRAY [ ... ] OF ID", meant: "ID", advice: &anonymousType},
	{after: ":", found: "ID ^[ ... ] ;", meant: "ID := INTEGER ;", sure: true, advice: &anonymousType},
	{after: "IS", found: "ID", before: ";", meant: "ARRAY OF ID", advice: &advice{
		codes.TypeForm, "a new type must be an ARRAY or a RECORD", "a type cannot have a second name; use $ itself"}},
	{after: "RECORD", found: "END", meant: "ID : ID ; END", advice: &advice{
		codes.TypeForm, "a record needs at least one component", "declare one before END, as in 'value : INTEGER;'"}},
	{after: "ID", found: ", ... :", meant: ":", advice: &advice{
		codes.TypeForm, "components cannot share a declaration", "give each its own type, as in 'x : REAL; y : REAL;'"}},

	// Statements.
	{found: "=", meant: ":=", advice: &advice{
		codes.EqualsForAssign, "'=' compares; it does not give a value", "write ':='"}},
	{found: ":=", meant: "=", advice: &advice{
		codes.AssignForEquals, "':=' cannot be part of an expression", "compare with '='; an assignment is a statement of its own"}},
	{after: ";|BEGIN|THEN|ELSE|DO|LOOP", found: "ID", before: ";", meant: "ID ( )", only: inStatements, advice: &emptyActuals},
	{found: "WRITE", before: ";", meant: "WRITE ( )", advice: &emptyActuals},
	{found: "WRITE STRING|ID|INTEGER|REAL ... ;", meant: "WRITE ( ) ;", advice: &bareArguments},
	{found: "READ ID ... ;", meant: "WRITE ( ) ;", advice: &bareArguments},
	{after: ":=", found: "READ ( ... )", meant: "INTEGER", sure: true, advice: &advice{
		codes.StatementForm, "READ is a statement, and has no value", "give it the variable to fill, as in READ(n);"}},
	{found: ": INTEGER", before: ",|)", only: inStatements, advice: &fieldWidth},
	{found: ": INTEGER : INTEGER", before: ",|)", advice: &fieldWidth},
	{found: "call", before: "ID", advice: &advice{codes.StatementForm, "a call does not start with $", "take it out"}},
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
	{after: "THEN|ELSE|DO|LOOP|BEGIN", found: "{", advice: &braces},
	{after: "ID|)", found: "{", meant: "IS BEGIN", advice: &braces},
	{after: "IS", found: "{", meant: "BEGIN", advice: &braces},
	{found: "} ELSE|else {", meant: "ELSE", only: again, advice: &braces},
	{found: "} ELSE|else IF|if ( ... ) {", meant: "ELSIF ID THEN", only: again, sure: true, advice: &braces},
	{found: "} ELSIF ... {", meant: "ELSIF ID THEN", only: again, sure: true, advice: &braces},
	{found: "}", meant: "END ;", only: again, advice: &braces},
	{found: "} ;", meant: "END ;", only: again, advice: &braces},
	{found: "}", before: "END|ELSE|ELSIF", only: again, advice: &braces},
	{found: ":", meant: "THEN", advice: &advice{codes.StatementForm, "expected THEN, found ':'", "write IF ... THEN ... END;"}},
	{found: ":", meant: "DO", advice: &advice{codes.StatementForm, "expected DO, found ':'", "put the loop's statements between DO and 'END;'"}},
	{after: "ELSE|LOOP|BEGIN|THEN|DO", found: ":", advice: &advice{codes.StatementForm, "this ':' does not belong here", "take it out"}},
	{found: "LOOP", meant: "DO", advice: &advice{codes.StatementForm, "expected DO, found LOOP", "LOOP starts only a loop with no condition"}},
	{found: "ELSE", meant: "ELSIF", advice: &advice{codes.StatementForm, "ELSE cannot have a condition", "write ELSIF"}},
	{found: "case ... OF ...; END", meant: "EXIT", sure: true, advice: &caseStatement},
	{found: "switch ( ... ) { ...; }", meant: "EXIT ;", sure: true, advice: &caseStatement},
	{found: "downto", meant: "TO", advice: &advice{
		codes.StatementForm, "a FOR loop cannot count down", "use a WHILE loop, or count up and subtract"}},
	{found: "FOR|for ^( ...; )", meant: "FOR ID := INTEGER TO INTEGER", sure: true, advice: &forHeading},
	{found: "FOR|for ID ^in ... DO|do|:", meant: "FOR ID := INTEGER TO INTEGER DO", sure: true, advice: &forHeading},
	{after: "FOR", found: "ID ^[|. ... :=", meant: "ID :=", advice: &forVariable},
	{after: "FOR", found: "ID ^[ ... ] :=", meant: "ID :=", advice: &forVariable},
	{after: "FOR", found: "ID ^: ID", meant: "ID", advice: &forVariable},
	{after: "FOR", found: "VAR", advice: &forVariable},
	{found: "repeat", advice: &repeatUntil},
	{found: "repeat", meant: "LOOP", advice: &repeatUntil},
	{found: "until", meant: "RETURN", only: again, advice: &repeatUntil}, // which takes the condition
	{found: "until", meant: "END ; RETURN", advice: &repeatUntil},
	{after: ";|BEGIN|THEN|ELSE", found: "DO|do", advice: &doWhile},
	{after: ";|BEGIN|THEN|ELSE", found: "DO|do {", advice: &doWhile},
	{found: "} WHILE|while", meant: "RETURN", only: again, advice: &doWhile},
	{found: "WHILE|while", meant: "RETURN", only: again, advice: &doWhile},
	{found: ";", advice: &advice{codes.ExtraSemicolon, "this ';' does not belong here", "take it out"}},

	// Expressions.
	{found: "STRING", meant: "INTEGER", advice: &advice{
		codes.MisplacedString, "a string can only be a whole argument of WRITE",
		`there are no string values; give WRITE each piece, as in WRITE("n = ", n)`}},
	{after: "STRING", found: "+", meant: ",", advice: &advice{
		codes.MisplacedString, "strings cannot be joined with '+'", `separate the arguments of WRITE with ','`}},
	{after: "ID|INTEGER|)|]", found: ",", meant: "] [", advice: &oneIndex},
	{after: "ID|INTEGER|)|]", found: ", ... ]", meant: "]", advice: &oneIndex},
	{found: ", ID :=", meant: "; ID :=", advice: &advice{
		codes.ExpressionForm, "expected ';', found ','", "values in a record constructor, like declarations and statements, are separated by ';'"}},
	{after: ")", found: ". ID", advice: &selectedValue},
	{after: ")", found: "[ ... ]", advice: &selectedValue},

	// Constructors. Each is repaired into a call, which fits in the same places.
	{after: "ARRAYTYPE", found: "[ ... ]", meant: "( )", sure: true, advice: &squareBrackets},
	{after: "ID", found: "[ ... OF ... ]", meant: "( )", sure: true, advice: &squareBrackets},
	{after: "ID", found: "[ INTEGER|REAL , INTEGER|REAL , ... ]", meant: "( )", sure: true, advice: &squareBrackets},
	{after: ":=", found: "[ ... ]", meant: "INTEGER", advice: &advice{
		codes.ExpressionForm, "an array constructor must start with the name of its type", "write it as @"}},
	{after: "ID", found: "{ ID ^=|: ...; }", meant: "( )", advice: &recordValues},
	{after: "RECORDTYPE", found: "{|[ ...; }|]", meant: "( )", advice: &recordValues},
	{after: ":=", found: "new ID", meant: "ID", advice: &advice{
		codes.ExpressionForm, "there is no $", "write a record as T { x := 1; y := 2 }, and an array as @"}},
	{after: "[<", found: ">]", meant: "INTEGER >]", advice: &advice{
		codes.ExpressionForm, "an array constructor needs at least one value", "for an empty array, give a count of 0, as in T [< 0 OF 0 >]"}},

	// The other edition's constructors and groups.
	{after: "ARRAYTYPE", found: "{ ... }", meant: "( )", only: from2004, sure: true, advice: &arrayBraces},
	{after: "ID", found: "{ ... OF ... }", meant: "( )", only: from2004, sure: true, advice: &arrayBraces},
	{after: "ID", found: "{ ... }", meant: "( )", only: from2004, advice: &arrayBraces},
	{after: "ID", found: "[< ... >]", meant: "{ }", only: from1998, sure: true, advice: &advice{
		codes.ExpressionForm, "the 2004 edition has no '[<'", "write an array as @"}},
	{found: "+", only: from1998, advice: &advice{codes.ExpressionForm, "the 2004 edition has no unary '+'", "take it out"}},
	{found: "VAR|TYPE|PROCEDURE", before: "VAR|TYPE|PROCEDURE|BEGIN", only: from1998, advice: &advice{
		codes.DeclarationForm, "in the 2004 edition, $ must be followed by a declaration", "take it out"}},
	{after: "AND", found: "TYPE|PROCEDURE", only: in2004, advice: &advice{
		codes.DeclarationForm, "$ cannot be repeated after AND", "take it out"}},
	{after: ";", found: "AND", before: "ID", only: from2004, advice: &joiningAnd},
	{after: ";", found: "AND", before: "ID", only: in2004, advice: &joiningAnd},
	{found: "{ ... }", advice: &advice{codes.ForeignComment, "'{' does not start a comment", typo.CommentHelp}},
}

// The advice that several slips share.
var (
	programName = advice{codes.ProgramHeading, "a program cannot have a name", "start it with just PROGRAM IS"}
	labelledEnd = advice{codes.EndForm, "$ cannot follow END", "write just 'END;'"}
	typeFirst   = advice{codes.DeclarationForm, "a type must come after the name, not before it", "write the name, ':' and then the type, as in n : INTEGER"}

	emptyFormals  = advice{codes.MissingParentheses, "a procedure needs parentheses, even with no parameters", "write '()' after its name"}
	emptyActuals  = advice{codes.MissingParentheses, "a call needs parentheses, even with no arguments", "write $()"}
	bareArguments = advice{codes.MissingParentheses, "the arguments of $ must be a list in parentheses", "write $(a, b)"}

	forwardDeclaration = advice{codes.DeclarationForm, "a procedure cannot be declared without its body",
		"take this heading out; the procedures of one group can call each other in any order"}

	lateDeclaration = advice{codes.LateDeclaration, "a declaration cannot stand among the statements", "move it up, before BEGIN"}
	arrayBounds     = advice{codes.TypeForm, "an array type cannot have a size", "write just ARRAY OF; each array gets its size when it is constructed"}
	anonymousType   = advice{codes.TypeForm, "only the name of a type can stand here", "declare the type first, as in TYPE Row IS ARRAY OF INTEGER;"}

	increment   = advice{codes.ForeignOperator, "'$$' is not a PCAT operator", "write it out, as in i := i $ 1"}
	innerBegin  = advice{codes.StatementForm, "BEGIN starts only the body of a program or procedure", "take it out; the statements here run up to one END"}
	earlyEnd    = advice{codes.ExtraEnd, "this END closes the IF before its last part", "take it out; an IF has one END, after any ELSIF and ELSE"}
	braces      = advice{codes.StatementForm, "braces do not group statements", "write IF ... THEN ... END; or WHILE ... DO ... END; and put a body between BEGIN and END;"}
	forHeading  = advice{codes.StatementForm, "a FOR loop counts from one integer to another", "write FOR i := 1 TO 10 DO"}
	forVariable = advice{codes.StatementForm, "FOR must be followed by just the name of a variable", "declare an INTEGER variable before BEGIN, and write FOR i := 1 TO 10 DO"}
	repeatUntil = advice{codes.StatementForm, "there is no REPEAT ... UNTIL loop", "write LOOP ... IF done THEN EXIT; END; END;"}
	doWhile     = advice{codes.StatementForm, "there is no DO ... WHILE loop", "write LOOP ... IF done THEN EXIT; END; END;"}

	caseStatement = advice{codes.StatementForm, "there is no $ statement", "write IF ... THEN ... ELSIF ... THEN ... ELSE ... END;"}
	fieldWidth    = advice{codes.StatementForm, "WRITE takes no widths", "take out each ':' and its number"}

	oneIndex       = advice{codes.ExpressionForm, "an array takes one index", "for an array of arrays, write a[i][j]"}
	squareBrackets = advice{codes.ExpressionForm, "'[' takes one index, and does not construct an array", "write a constructor as @"}
	recordValues   = advice{codes.ExpressionForm, "a record constructor gives each component as 'name := value'", "write it as T { x := 1; y := 2 }"}
	arrayBraces    = advice{codes.ExpressionForm, "in the 1998 edition, braces construct only records", "write an array as @, and a record as T { x := 1; y := 2 }"}
	joiningAnd     = advice{codes.DeclarationForm, "AND joins only the types and procedures of the 2004 edition", "take it out"}
	selectedValue  = advice{codes.ExpressionForm, "'$' can only follow a variable, an element or a component", "put the value in a variable first"}
)
