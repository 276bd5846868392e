# In a program with :words lower, these take the place of the routines of runtime.s that have the same labels.

rt.div_by_zero:
	la      $v1, rt.div_by_zero.message
	j       rt.error
	.data
rt.div_by_zero.message:	.asciiz "division by zero: %d div 0 [division-by-zero]\n"
	.text

rt.mod_by_zero:
	la      $v1, rt.mod_by_zero.message
	j       rt.error
	.data
rt.mod_by_zero.message:	.asciiz "division by zero: %d mod 0 [division-by-zero]\n"
	.text

# Says the bool in $a0.
rt.say_bool:
	move    $t8, $a0
	la      $a0, rt.say_bool.true
	bnez    $t8, rt.say_string
	la      $a0, rt.say_bool.false
	j       rt.say_string
	.data
rt.say_bool.true:	.asciiz "true"
rt.say_bool.false:	.asciiz "false"
	.text
