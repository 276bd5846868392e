# The messages for an index that stands for a char or a bool. The rules of runtime.s hold here too.

rt.bad_char_index:
	la      $s3, rt.say_char_index
	j       rt.bad_ordinal

rt.bad_bool_index:
	la      $s3, rt.say_bool_index
	j       rt.bad_ordinal

# Ends the run, as $a0 is outside $a1..$a2. The routine that $s3 points to says each of them.
rt.bad_ordinal:
	move    $s0, $a0
	move    $s1, $a1
	move    $s2, $a2
	jal     rt.begin_error
	la      $a0, rt.bad_ordinal.index
	jal     rt.say_string
	move    $a0, $s0
	jalr    $s3
	la      $a0, rt.bad_ordinal.outside
	jal     rt.say_string
	move    $a0, $s1
	jalr    $s3
	la      $a0, rt.bad_ordinal.to
	jal     rt.say_string
	move    $a0, $s2
	jalr    $s3
	la      $a0, rt.bad_ordinal.code
	jal     rt.say_string
	j       rt.end_error
	.data
rt.bad_ordinal.index:	.asciiz "index "
rt.bad_ordinal.outside:	.asciiz " is outside "
rt.bad_ordinal.to:	.asciiz ".."
rt.bad_ordinal.code:	.asciiz " [index-out-of-bounds]\n"
	.text

rt.say_bool_index:
	bltu    $a0, 2, rt.say_bool
	j       rt.say_int

rt.say_char_index:
	move    $t9, $ra
	move    $t0, $a0
	addiu   $t8, $a0, -32
	bgeu    $t8, 95, rt.say_char_index.code
	li      $a0, 39                         # a quote
	jal     rt.say_char
	move    $a0, $t0
	jal     rt.say_char
	li      $a0, 39
	bne     $t0, 39, rt.say_char_index.close
	jal     rt.say_char                     # a quote is doubled
	li      $a0, 39
	j       rt.say_char_index.close
rt.say_char_index.code:
	la      $a0, rt.say_char_index.chr
	jal     rt.say_string
	move    $a0, $t0
	jal     rt.say_int
	li      $a0, 41                         # a closing parenthesis
rt.say_char_index.close:
	move    $ra, $t9
	j       rt.say_char
	.data
rt.say_char_index.chr:	.asciiz "chr("
	.text
