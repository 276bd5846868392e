# The routines that write an item at the right of a field, whose width is in $a1. The rules of runtime.s hold here too.

# Writes the blanks that go before an item of $a2 bytes.
rt.pad:
	bltz    $a1, rt.pad.done
	li      $a0, 32
rt.pad.blank:
	bgeu    $a2, $a1, rt.pad.done
	li      $v0, 11                         # print_char
	syscall
	addiu   $a2, $a2, 1
	j       rt.pad.blank
rt.pad.done:
	jr      $ra

# Writes the $a2 bytes that $a0 points to, or as many as fit.
rt.right_string:
	move    $t9, $ra
	move    $t0, $a0
	move    $t1, $a2
	jal     rt.pad
rt.right_string.byte:
	blez    $a1, rt.right_string.done
	beqz    $t1, rt.right_string.done
	lbu     $a0, 0($t0)
	li      $v0, 11                         # print_char
	syscall
	addiu   $t0, $t0, 1
	addiu   $t1, $t1, -1
	addiu   $a1, $a1, -1
	j       rt.right_string.byte
rt.right_string.done:
	jr      $t9

# Writes the char in $a0.
rt.right_char:
	move    $t9, $ra
	move    $t0, $a0
	li      $a2, 1
	jal     rt.pad
	move    $a0, $t0
	li      $v0, 11                         # print_char
	syscall
	jr      $t9

# Writes the integer in $a0.
rt.right_int:
	move    $t9, $ra
	move    $t0, $a0
	slt     $a2, $a0, $zero                 # 1 for a minus
	li      $t1, 10
rt.right_int.digit:
	addiu   $a2, $a2, 1
	div     $a0, $t1
	mflo    $a0
	bnez    $a0, rt.right_int.digit
	jal     rt.pad
	move    $a0, $t0
	li      $v0, 1                          # print_int
	syscall
	jr      $t9

# Writes the real in $f12 with $a2 places. A tie goes to the even digit if $a3 is 1, and else away from zero.
rt.write_fixed:
	move    $t9, $ra
	move    $t4, $a1
	slt     $t5, $zero, $a2
	mul     $t5, $t5, $a2                   # no fewer than 0 places
	move    $t6, $a3
	jal     rt.expand
	subu    $t2, $t3, $t5
	jal     rt.keep_digits
	bgt     $t1, $t3, rt.write_fixed.pad
	addiu   $t1, $t3, 1                     # a 0 before the point
rt.write_fixed.pad:
	subu    $a2, $t1, $t2                   # the digits,
	slt     $t7, $zero, $t5
	addu    $a2, $a2, $t7                   # the point
	addu    $a2, $a2, $t0                   # and the minus
	move    $a1, $t4
	jal     rt.pad
	beqz    $t0, rt.write_fixed.digits
	li      $a0, 45                         # minus
	li      $v0, 11                         # print_char
	syscall
rt.write_fixed.digits:
	move    $ra, $t9
	j       rt.write_digits

# Writes the real in $f12 with an exponent.
rt.write_float:
	move    $t9, $ra
	move    $t4, $a1
	li      $t5, 1                          # the places
	blt     $a1, 9, rt.write_float.round
	addiu   $t5, $a1, -8
rt.write_float.round:
	li      $t6, 0
	jal     rt.expand
	subu    $t2, $t1, $t5
	addiu   $t2, $t2, -1
	jal     rt.keep_digits
	li      $a0, 32                         # a blank
	beqz    $t0, rt.write_float.sign
	li      $a0, 45                         # minus
rt.write_float.sign:
	li      $v0, 11                         # print_char
	syscall
	addiu   $t4, $t1, -1
	subu    $t6, $t4, $t3                   # the exponent
	move    $t3, $t4
	subu    $t2, $t3, $t5
	jal     rt.write_digits
	la      $a0, rt.write_float.plus
	bgez    $t6, rt.write_float.exponent
	la      $a0, rt.write_float.minus
	negu    $t6, $t6
rt.write_float.exponent:
	li      $v0, 4                          # print_string
	syscall
	li      $t1, 0                          # the digits become those of the exponent, of which three are written
	move    $a0, $t6
	jal     rt.multiply
	li      $t1, 3
	li      $t2, 0
	li      $t3, 0
	move    $ra, $t9
	j       rt.write_digits
	.data
rt.write_float.plus:	.asciiz "e+"
rt.write_float.minus:	.asciiz "e-"
	.text

# Finds all the decimal digits of the real in $f12, and puts them in rt.digits, with the lowest first.
# $t1 is how many there are, and $t3 how many of those come after the point. $t0 is 1 for a minus.
# A real is an integer times a power of 2. To halve it is to multiply it by 5, and to move the point.
# If the real is no number, this writes it in the width $t4, and returns to $t9.
rt.expand:
	move    $v1, $ra
	mfc1    $t2, $f13                       # the half with the sign and the exponent
	srl     $t0, $t2, 31
	srl     $t3, $t2, 20
	andi    $t3, $t3, 0x7ff
	beq     $t3, 0x7ff, rt.no_number
	sll     $a0, $t2, 12
	srl     $a0, $a0, 12
	beqz    $t3, rt.expand.integer
	or      $a0, $a0, 0x100000              # the top bit is not stored, except in the smallest reals
	addiu   $t3, $t3, -1
rt.expand.integer:
	li      $t1, 0
	jal     rt.multiply
	li      $a1, 0x10000
	mfc1    $t2, $f12
	srl     $a0, $t2, 16
	jal     rt.multiply
	andi    $a0, $t2, 0xffff
	jal     rt.multiply
	addiu   $t2, $t3, -1074                 # the power of 2
	li      $t3, 0
	li      $a3, 2
	beqz    $t1, rt.expand.zero
	bgez    $t2, rt.expand.scale
	negu    $t2, $t2
	move    $t3, $t2
	li      $a3, 5
rt.expand.scale:
	li      $a1, 1                          # gather as many factors as a word can hold
rt.expand.factor:
	beqz    $t2, rt.expand.multiply
	mul     $a1, $a1, $a3
	addiu   $t2, $t2, -1
	blt     $a1, 0x2000000, rt.expand.factor
rt.expand.multiply:
	jal     rt.multiply
	bnez    $t2, rt.expand.scale
	jr      $v1
rt.expand.zero:
	li      $t1, 1
	jr      $v1

# Multiplies the $t1 digits by $a1, and adds $a0, which ends as 0.
rt.multiply:
	li      $t7, 0
	li      $v0, 10
rt.multiply.digit:
	bge     $t7, $t1, rt.multiply.longer
	lbu     $t8, rt.digits($t7)
	mul     $t8, $t8, $a1
	addu    $a0, $a0, $t8
rt.multiply.carry:
	divu    $a0, $v0
	mfhi    $t8
	mflo    $a0
	sb      $t8, rt.digits($t7)
	addiu   $t7, $t7, 1
	j       rt.multiply.digit
rt.multiply.longer:
	bnez    $a0, rt.multiply.carry
	move    $t1, $t7
	sw      $t1, rt.digits.count
	jr      $ra

# Returns digit $t7 in $a0. There are zeros on both sides of those that are held.
rt.digit:
	lw      $t8, rt.digits.count
	li      $a0, 0
	bgeu    $t7, $t8, rt.digit.done
	lbu     $a0, rt.digits($t7)
rt.digit.done:
	jr      $ra
	.data
rt.digits.count:	.word 0
rt.digits:	.space 800
	.text

# Rounds the digits, so that those below digit $t2 are no longer needed. A tie goes to even if $t6 is 1.
rt.keep_digits:
	move    $v1, $ra
	blez    $t2, rt.keep_digits.done
	addiu   $t7, $t2, -1
	jal     rt.digit
	blt     $a0, 5, rt.keep_digits.done
	bne     $a0, 5, rt.keep_digits.up
	beqz    $t6, rt.keep_digits.up
rt.keep_digits.lower:
	addiu   $t7, $t7, -1
	jal     rt.digit
	bnez    $a0, rt.keep_digits.up
	bgtz    $t7, rt.keep_digits.lower
	move    $t7, $t2                        # it is a tie
	jal     rt.digit
	andi    $a0, $a0, 1
	beqz    $a0, rt.keep_digits.done
rt.keep_digits.up:
	move    $t7, $t2
rt.keep_digits.carry:
	jal     rt.digit
	addiu   $a0, $a0, 1
	remu    $a0, $a0, 10
	sb      $a0, rt.digits($t7)
	addiu   $t7, $t7, 1
	beqz    $a0, rt.keep_digits.carry
	ble     $t7, $t1, rt.keep_digits.done
	move    $t1, $t7
	sw      $t1, rt.digits.count
rt.keep_digits.done:
	jr      $v1

# Writes the digits from below $t1 down to $t2, with a point after digit $t3 unless that is the last.
rt.write_digits:
	move    $v1, $ra
	move    $t7, $t1
rt.write_digits.next:
	addiu   $t7, $t7, -1
	jal     rt.digit
	li      $v0, 1                          # print_int
	syscall
	beq     $t7, $t2, rt.write_digits.done
	bne     $t7, $t3, rt.write_digits.next
	li      $a0, 46                         # a point
	li      $v0, 11                         # print_char
	syscall
	j       rt.write_digits.next
rt.write_digits.done:
	jr      $v1

rt.no_number:
	move    $ra, $t9
	li      $a2, 3
	la      $a0, rt.no_number.nan
	c.eq.d  $f12, $f12
	bc1f    rt.no_number.write
	addu    $a2, $a2, $t0
	la      $a0, rt.no_number.infinity
	subu    $a0, $a0, $t0
rt.no_number.write:
	move    $a1, $t4
	bge     $a1, $a2, rt.right_string
	move    $a1, $a2                        # it is never cut
	j       rt.right_string
	.data
rt.no_number.nan:	.ascii "NaN"
	.ascii  "-"
rt.no_number.infinity:	.ascii "Inf"
	.text
