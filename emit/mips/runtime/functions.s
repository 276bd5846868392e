# The functions of a real that can fail. The rules of runtime.s hold here too.

# Returns in $v0 the real in $f12, cut toward zero.
rt.trunc:
	l.d     $f14, rt.trunc.below
	c.olt.d $f14, $f12
	bc1f    rt.trunc.fail
	l.d     $f14, rt.trunc.above
	c.olt.d $f12, $f14
	bc1f    rt.trunc.fail
	trunc.w.d $f0, $f12
	mfc1    $v0, $f0
	jr      $ra
rt.trunc.fail:
	la      $s0, rt.trunc.name
	j       rt.no_such_int
	.data
rt.trunc.below:	.double -2147483649.0
rt.trunc.above:	.double 2147483648.0
rt.trunc.name:	.asciiz "trunc of "
	.text

# Returns in $v0 the integer that is nearest to $f12. A half goes away from zero.
rt.round:
	l.d     $f14, rt.round.below
	c.olt.d $f14, $f12
	bc1f    rt.round.fail
	l.d     $f14, rt.round.above
	c.olt.d $f12, $f14
	bc1f    rt.round.fail
	trunc.w.d $f0, $f12
	mfc1    $v0, $f0
	cvt.d.w $f0, $f0
	sub.d   $f0, $f12, $f0                  # the fraction, twice which is cut to -1, 0 or 1
	add.d   $f0, $f0, $f0
	trunc.w.d $f0, $f0
	mfc1    $t8, $f0
	addu    $v0, $v0, $t8
	jr      $ra
rt.round.fail:
	la      $s0, rt.round.name
	j       rt.no_such_int
	.data
rt.round.below:	.double -2147483648.5
rt.round.above:	.double 2147483647.5
rt.round.name:	.asciiz "round of "
	.text

rt.no_such_int:
	la      $s1, rt.no_such_int.after
	j       rt.real_error
	.data
rt.no_such_int.after:	.asciiz " does not fit an integer [int-out-of-range]\n"
	.text

rt.bad_sqrt:
	la      $s0, rt.bad_sqrt.before
	la      $s1, rt.bad_sqrt.after
	j       rt.real_error
	.data
rt.bad_sqrt.before:	.asciiz "sqrt needs a number of 0 or more, but was given "
rt.bad_sqrt.after:	.asciiz " [outside-domain]\n"
	.text
