# The run-time routines. A program gets only the paragraphs whose labels it needs, so none may run on into the next.
# Each paragraph starts and ends in the text segment.
#
# A routine that can fail takes the source line in $a3.
# The routines for input and for fields may change any caller-saved register. Those that end the run may change any at all.
# The rest change only $a0-$a3, $v0, $f0, $f12, $f14 and the scratch registers.

# Makes an array of $a0 elements of 2^$a1 bytes each, and returns it in $v0.
rt.new_array:
	li      $t8, 0x10000000
	srlv    $t8, $t8, $a1
	bgeu    $a0, $t8, rt.heap_full
	move    $a2, $a0
	sllv    $a0, $a0, $a1
	addiu   $a0, $a0, 15                    # room for the length, and then round up to 8
	srl     $a0, $a0, 3
	sll     $a0, $a0, 3
	li      $v0, 9                          # sbrk
	syscall
	addu    $t8, $v0, $a0
	bgeu    $t8, 0x20000000, rt.heap_full
	sw      $a2, 0($v0)
	jr      $ra

# Copies $a2 bytes from $a1 to $a0, a word at a time.
rt.copy:
	addu    $a2, $a2, $a0
	beq     $a0, $a2, rt.copy.done
rt.copy.word:
	lw      $t8, 0($a1)
	sw      $t8, 0($a0)
	addiu   $a1, $a1, 4
	addiu   $a0, $a0, 4
	bne     $a0, $a2, rt.copy.word
rt.copy.done:
	jr      $ra

# Clears $a2 bytes from $a0 on, a word at a time.
rt.clear:
	addu    $a2, $a2, $a0
	beq     $a0, $a2, rt.clear.done
rt.clear.word:
	sw      $zero, 0($a0)
	addiu   $a0, $a0, 4
	bne     $a0, $a2, rt.clear.word
rt.clear.done:
	jr      $ra

# Writes the bool in $a0.
rt.write_bool:
	move    $t8, $a0
	la      $a0, rt.true
	bnez    $t8, rt.write_bool.print
	la      $a0, rt.false
rt.write_bool.print:
	li      $v0, 4                          # print_string
	syscall
	jr      $ra

	.data
rt.true:	.asciiz "TRUE"
rt.false:	.asciiz "FALSE"
	.text

# Reads an integer into $v0.
rt.read_int:
	move    $t9, $ra
	la      $a2, rt.read_int.need
	jal     rt.read_word
	j       rt.to_int
	.data
rt.read_int.need:	.asciiz "READ needs an INTEGER"
	.text

# Returns to $t9 with the digits from $t2 to $t1 as an integer in $v0. $t3 is 1 for a minus.
rt.to_int:
	li      $v0, 0
	li      $t4, 10
	li      $t5, 214748365                  # from here up, one more digit is too many
rt.to_int.digit:
	lbu     $t6, 0($t2)
	addiu   $t6, $t6, -48
	bgeu    $t6, $t4, rt.malformed
	bltu    $v0, $t5, rt.to_int.add
	move    $v0, $t5                        # stay too large, and never wrap around
rt.to_int.add:
	mul     $v0, $v0, $t4
	addu    $v0, $v0, $t6
	addiu   $t2, $t2, 1
	bne     $t2, $t1, rt.to_int.digit
	subu    $t6, $v0, $t3                   # a negative number may be 1 larger
	beqz    $v0, rt.to_int.done
	bltz    $t6, rt.out_of_range
	beqz    $t3, rt.to_int.done
	negu    $v0, $v0
rt.to_int.done:
	jr      $t9

# Reads a real into $f0. Up to 15 digits, it divides them all by a power of ten, which rounds only once.
rt.read_real:
	move    $t9, $ra
	la      $a2, rt.read_real.need
	jal     rt.read_word
	l.d     $f6, rt.ten
	l.d     $f2, rt.one                     # the power of ten
	sub.d   $f0, $f2, $f2                   # the digits
	move    $t4, $t1                        # the point, or the end if there is none
	move    $t5, $t2
rt.read_real.character:
	lbu     $t6, 0($t5)
	addiu   $t6, $t6, -48
	bltu    $t6, 10, rt.read_real.digit
	bne     $t6, -2, rt.malformed           # it must be a point,
	bne     $t4, $t1, rt.malformed          # the only one,
	beq     $t5, $t2, rt.malformed          # and after a digit
	move    $t4, $t5
	j       rt.read_real.next
rt.read_real.digit:
	mtc1    $t6, $f4
	cvt.d.w $f4, $f4
	mul.d   $f0, $f0, $f6
	add.d   $f0, $f0, $f4
	beq     $t4, $t1, rt.read_real.next
	mul.d   $f2, $f2, $f6
rt.read_real.next:
	addiu   $t5, $t5, 1
	bne     $t5, $t1, rt.read_real.character
	div.d   $f0, $f0, $f2
	subu    $t5, $t1, $t2
	blt     $t5, 16, rt.read_real.sign
	bge     $t5, 256, rt.out_of_range
	jal     rt.long_real
rt.read_real.sign:
	beqz    $t3, rt.read_real.done
	neg.d   $f0, $f0
rt.read_real.done:
	jr      $t9
	.data
rt.read_real.need:	.asciiz "READ needs a REAL"
	.text

# Returns in $f0 the real that is nearest to the digits from $t2 to $t1, with the point at $t4.
# It halves the digits until they are below 1. Then it doubles them, and each carry is the next bit.
rt.long_real:
	l.d     $f6, rt.one
	li      $a0, 0                          # the power of 2 that the last bit of $f0 is worth
	add.d   $f8, $f6, $f6                   # 2
	sub.d   $f0, $f6, $f6
	bne     $t4, $t1, rt.long_real.whole
	addiu   $t1, $t1, 1                     # the byte after the end serves as the point
rt.long_real.whole:
	beq     $t2, $t4, rt.long_real.fraction
	lbu     $t6, 0($t2)
	bne     $t6, 48, rt.long_real.halve
	addiu   $t2, $t2, 1                     # drop a leading zero
	j       rt.long_real.whole
rt.long_real.halve:
	addiu   $a0, $a0, 1
	li      $t6, 48
	sb      $t6, 0($t1)                     # a half may need one more digit
	addiu   $t1, $t1, 1
	move    $t5, $t2
	li      $t7, 0                          # the carry
rt.long_real.halve_digit:
	beq     $t5, $t4, rt.long_real.halve_next
	lbu     $t6, 0($t5)
	mul     $t7, $t7, 10
	addu    $t6, $t6, $t7
	andi    $t7, $t6, 1
	srl     $t6, $t6, 1
	addiu   $t6, $t6, 24                    # the code of 0 was halved too
	sb      $t6, 0($t5)
rt.long_real.halve_next:
	addiu   $t5, $t5, 1
	bne     $t5, $t1, rt.long_real.halve_digit
	j       rt.long_real.whole
rt.long_real.fraction:
	addiu   $t5, $t1, -1
	beq     $t5, $t4, rt.long_real.done     # nothing is left over
	lbu     $t6, 0($t5)
	bne     $t6, 48, rt.long_real.bit
	move    $t1, $t5                        # drop a final zero
	j       rt.long_real.fraction
rt.long_real.bit:
	l.d     $f4, rt.long_real.full
	c.olt.d $f0, $f4
	bc1f    rt.long_real.round
	beq     $a0, -1074, rt.long_real.round  # no real has a smaller bit
	li      $t7, 0
rt.long_real.double_digit:
	lbu     $t6, 0($t5)
	sll     $t6, $t6, 1
	addu    $t6, $t6, $t7
	addiu   $t6, $t6, -48
	sge     $t7, $t6, 58
	beqz    $t7, rt.long_real.double_next
	addiu   $t6, $t6, -10
rt.long_real.double_next:
	sb      $t6, 0($t5)
	addiu   $t5, $t5, -1
	bne     $t5, $t4, rt.long_real.double_digit
	mtc1    $t7, $f4
	cvt.d.w $f4, $f4
	add.d   $f0, $f0, $f0
	add.d   $f0, $f0, $f4
	addiu   $a0, $a0, -1
	j       rt.long_real.fraction
rt.long_real.round:
	lbu     $t6, 1($t4)
	blt     $t6, 53, rt.long_real.done      # less than a half is left
	bne     $t6, 53, rt.long_real.up
	subu    $t5, $t5, $t4
	bne     $t5, 1, rt.long_real.up
	div.d   $f6, $f6, $f8                   # exactly a half: the addition rounds to even
rt.long_real.up:
	add.d   $f0, $f0, $f6
rt.long_real.done:
	bgez    $a0, rt.long_real.scale
	negu    $a0, $a0
	l.d     $f6, rt.one
	div.d   $f8, $f6, $f8
	j       rt.long_real.scale
rt.long_real.factor:
	mul.d   $f0, $f0, $f8
	addiu   $a0, $a0, -1
rt.long_real.scale:
	bnez    $a0, rt.long_real.factor
	jr      $ra
	.data
rt.long_real.full:	.double 4503599627370496.0      # 2^52, from where a real has all its 53 bits
	.text

	.data
rt.one:	.double 1.0
rt.ten:	.double 10.0
	.text

# Reads the next word, and leaves it from $t0 to $t1. $a2 is how a message starts, as in "READ needs a REAL".
# $t2 is after any sign, and $t3 is 1 for a minus.
rt.read_word:
	lw      $t0, rt.read_word.buffer
	bnez    $t0, rt.read_word.start
	li      $a0, 65544
	li      $v0, 9                          # sbrk
	syscall
	move    $t0, $v0
	sw      $t0, rt.read_word.buffer
rt.read_word.start:
	move    $a0, $t0
	addu    $t1, $t0, 65536
	li      $a1, 2
rt.read_word.character:
	sb      $a1, 1($a0)                     # this stays only if the input has ended
	li      $v0, 8                          # read_string, with room for one character
	syscall
	lbu     $t2, 0($a0)
	bge     $t2, 33, rt.read_word.keep
	lbu     $t3, 1($a0)
	bnez    $t3, rt.read_word.end
	beq     $t2, 32, rt.read_word.space
	addiu   $t2, $t2, -9
	bltu    $t2, 5, rt.read_word.space      # tab to carriage return
rt.read_word.keep:
	addiu   $a0, $a0, 1
	bne     $a0, $t1, rt.read_word.character
	j       rt.word_too_long
rt.read_word.space:
	beq     $a0, $t0, rt.read_word.character
rt.read_word.end:
	move    $t1, $a0
	beq     $t1, $t0, rt.input_missing
	j       rt.find_sign
	.data
rt.read_word.buffer:	.word 0
	.text

rt.find_sign:
	move    $t2, $t0
	lbu     $t4, 0($t0)
	seq     $t3, $t4, 45                    # minus
	bnez    $t3, rt.find_sign.pass
	bne     $t4, 43, rt.find_sign.done      # plus
rt.find_sign.pass:
	addiu   $t2, $t2, 1
	beq     $t2, $t1, rt.malformed
rt.find_sign.done:
	jr      $ra

rt.input_missing:
	move    $a0, $a2
	la      $v1, rt.input_missing.message
	j       rt.error
	.data
rt.input_missing.message:	.asciiz "%s, but the input has ended [input-missing]\n"
	.text

rt.word_too_long:
	move    $a0, $a2
	la      $v1, rt.word_too_long.message
	j       rt.error
	.data
rt.word_too_long.message:	.asciiz "%s, but found a word of over 64 KiB [input-malformed]\n"
	.text

# These end the run, as the word from $t0 to $t1 is not what $a2 says is needed.
rt.malformed:
	la      $s1, rt.bad_word.malformed
	j       rt.bad_word
rt.out_of_range:
	la      $s1, rt.bad_word.out_of_range
rt.bad_word:
	move    $s0, $a2
	jal     rt.begin_error
	move    $a0, $s0
	jal     rt.say_string
	la      $a0, rt.bad_word.found
	jal     rt.say_string
	addiu   $t2, $t0, 40                    # no more is shown
rt.bad_word.character:
	lbu     $t3, 0($t0)
	beq     $t3, 34, rt.bad_word.escape     # a quote
	beq     $t3, 92, rt.bad_word.escape     # a backslash
	beq     $t3, 127, rt.bad_word.control
	bge     $t3, 32, rt.bad_word.say
rt.bad_word.control:
	li      $t3, 63                         # a question mark, as a terminal might obey the character
	j       rt.bad_word.say
rt.bad_word.escape:
	li      $a0, 92
	jal     rt.say_char
rt.bad_word.say:
	move    $a0, $t3
	jal     rt.say_char
	addiu   $t0, $t0, 1
	beq     $t0, $t1, rt.bad_word.end
	bne     $t0, $t2, rt.bad_word.character
	la      $a0, rt.bad_word.more
	jal     rt.say_string
rt.bad_word.end:
	move    $a0, $s1
	jal     rt.say_string
	j       rt.end_error
	.data
rt.bad_word.found:	.asciiz ", but found \""
rt.bad_word.more:	.asciiz "..."
rt.bad_word.malformed:	.asciiz "\" [input-malformed]\n"
rt.bad_word.out_of_range:	.asciiz "\" [input-out-of-range]\n"
	.text

# Ends the run, as the array $a1, whose name is $a2, has no element $a0.
rt.bad_element:
	beq     $a1, $gp, rt.bad_element.nil
	lw      $a2, 0($a1)
	la      $v1, rt.bad_element.is_empty
	beqz    $a2, rt.error
	li      $a1, 0
	addiu   $a2, $a2, -1
	j       rt.bad_index
rt.bad_element.nil:
	move    $a0, $a2
	la      $v1, rt.bad_element.is_nil
	j       rt.error
	.data
rt.bad_element.is_empty:	.asciiz "index %d is outside the array, which is empty [index-out-of-bounds]\n"
rt.bad_element.is_nil:	.asciiz "%s is NIL, so it has no elements [nil-dereference]\n"
	.text

rt.bad_index:
	la      $v1, rt.bad_index.message
	j       rt.error
	.data
rt.bad_index.message:	.asciiz "index %d is outside %d..%d [index-out-of-bounds]\n"
	.text

rt.nil_record:
	la      $v1, rt.nil_record.message
	j       rt.error
	.data
rt.nil_record.message:	.asciiz "%s is NIL, so it has no component %s [nil-dereference]\n"
	.text

rt.bad_char:
	la      $v1, rt.bad_char.message
	j       rt.error
	.data
rt.bad_char.message:	.asciiz "%d is outside 0..255, so it is no character [char-out-of-range]\n"
	.text

rt.div_by_zero:
	la      $v1, rt.div_by_zero.message
	j       rt.error
	.data
rt.div_by_zero.message:	.asciiz "division by zero: %d DIV 0 [division-by-zero]\n"
	.text

rt.mod_by_zero:
	la      $v1, rt.mod_by_zero.message
	j       rt.error
	.data
rt.mod_by_zero.message:	.asciiz "division by zero: %d MOD 0 [division-by-zero]\n"
	.text

# Ends the run, as $f12 was divided by zero.
rt.real_by_zero:
	la      $s0, rt.real_by_zero.before
	la      $s1, rt.real_by_zero.after
	j       rt.real_error
	.data
rt.real_by_zero.before:	.asciiz "division by zero: "
rt.real_by_zero.after:	.asciiz " / 0.0 [division-by-zero]\n"
	.text

rt.stack_full:
	la      $v1, rt.stack_full.message
	j       rt.limit
	.data
rt.stack_full.message:	.asciiz "the active calls need more than the limit of 64 MiB of stack [call-depth-limit]\n"
	.text

rt.heap_full:
	la      $v1, rt.heap_full.message
	j       rt.limit
	.data
rt.heap_full.message:	.asciiz "the arrays and records, which are never freed, need more than the limit of 256 MiB [memory-limit]\n"
	.text

rt.frame_too_large:
	la      $v1, rt.frame_too_large.message
	j       rt.limit
	.data
rt.frame_too_large.message:	.asciiz "these variables need more than the limit of 8 MiB [memory-limit]\n"
	.text

# Ends the run with a message of three parts: the string in $s0, the real in $f12 and the string in $s1.
rt.real_error:
	jal     rt.begin_error
	move    $a0, $s0
	jal     rt.say_string
	jal     rt.say_real
	move    $a0, $s1
	jal     rt.say_string
	j       rt.end_error

# Ends the run with status 4 and the message in $v1.
rt.limit:
	move    $s0, $v1
	jal     rt.begin_error
	move    $a0, $s0
	jal     rt.say_string
	li      $a0, 4
	li      $v0, 17                         # exit2
	syscall

# Ends the run with the message in $v1. Each %d or %s in it stands for the next of $a0, $a1 and $a2.
rt.error:
	move    $s0, $a0
	move    $s1, $a1
	move    $s2, $a2
	move    $s3, $v1
	jal     rt.begin_error
rt.error.character:
	lbu     $a0, 0($s3)
	addiu   $s3, $s3, 1
	beqz    $a0, rt.end_error
	beq     $a0, 37, rt.error.fact          # a percent sign
	jal     rt.say_char
	j       rt.error.character
rt.error.fact:
	move    $a0, $s0
	move    $s0, $s1
	move    $s1, $s2
	lbu     $t8, 0($s3)
	addiu   $s3, $s3, 1
	beq     $t8, 100, rt.error.number       # the letter d
	jal     rt.say_string
	j       rt.error.character
rt.error.number:
	jal     rt.say_int
	j       rt.error.character

# Starts a message with the source's name and the line in $a3.
rt.begin_error:
	move    $t9, $ra
	la      $a0, source_name
	jal     rt.say_string
	li      $a0, 58                         # a colon
	jal     rt.say_char
	move    $a0, $a3
	jal     rt.say_int
	la      $a0, rt.begin_error.text
	jal     rt.say_string
	jr      $t9
	.data
rt.begin_error.text:	.asciiz ": error: "
	.text

rt.end_error:
	li      $a0, 3
	li      $v0, 17                         # exit2
	syscall

# Says the real in $f12, to 14 digits.
rt.say_real:
	move    $t9, $ra
	la      $a0, rt.say_real.nan
	c.eq.d  $f12, $f12
	bc1f    rt.say_string
	mfc1    $t8, $f13                       # the half with the sign
	bgez    $t8, rt.say_real.positive
	neg.d   $f12, $f12
	li      $a0, 45                         # minus
	jal     rt.say_char
	move    $ra, $t9
rt.say_real.positive:
	sub.d   $f0, $f12, $f12                 # 0, or NaN for infinity
	la      $a0, rt.say_real.infinity
	c.eq.d  $f0, $f0
	bc1f    rt.say_string
	l.d     $f14, rt.ten
	l.d     $f16, rt.one
	l.d     $f18, rt.say_real.half
	li      $a3, 0                          # the power of ten that brings it between 1 and 10
	c.eq.d  $f12, $f0
	bc1t    rt.say_real.digits
rt.say_real.small:
	c.olt.d $f12, $f16
	bc1f    rt.say_real.large
	mul.d   $f12, $f12, $f14
	addiu   $a3, $a3, -1
	j       rt.say_real.small
rt.say_real.large:
	add.d   $f0, $f12, $f18
	c.olt.d $f0, $f14
	bc1t    rt.say_real.digits
	div.d   $f12, $f12, $f14
	addiu   $a3, $a3, 1
	j       rt.say_real.large
rt.say_real.digits:
	li      $v1, 0
	li      $t8, 0                          # how many digits there are before the final zeros
rt.say_real.digit:
	trunc.w.d $f16, $f0
	mfc1    $a0, $f16
	sb      $a0, rt.say_real.buffer($v1)
	cvt.d.w $f16, $f16
	sub.d   $f0, $f0, $f16
	mul.d   $f0, $f0, $f14
	addiu   $v1, $v1, 1
	movn    $t8, $v1, $a0
	blt     $v1, 14, rt.say_real.digit
	li      $v1, 0                          # which digit to say; below 1, it starts before the first
	bgez    $a3, rt.say_real.place
	move    $v1, $a3
rt.say_real.place:
	li      $a0, 0
	bgeu    $v1, $t8, rt.say_real.say
	lbu     $a0, rt.say_real.buffer($v1)
rt.say_real.say:
	addiu   $a0, $a0, 48
	jal     rt.say_char
	bne     $v1, $a3, rt.say_real.next
	li      $a0, 46                         # a point
	jal     rt.say_char
rt.say_real.next:
	addiu   $v1, $v1, 1
	addiu   $a0, $a3, 1
	ble     $v1, $a0, rt.say_real.place
	blt     $v1, $t8, rt.say_real.place
	jr      $t9
	.data
rt.say_real.half:	.double 5.0e-14                 # of the last digit
rt.say_real.buffer:	.space 14
rt.say_real.nan:	.asciiz "NaN"
rt.say_real.infinity:	.asciiz "Inf"
	.text

# Says the bool in $a0.
rt.say_bool:
	move    $t8, $a0
	la      $a0, rt.true
	bnez    $t8, rt.say_string
	la      $a0, rt.false
	j       rt.say_string

# Says the integer in $a0.
rt.say_int:
	move    $t8, $a0
	move    $a1, $a0
	bgez    $a1, rt.say_int.start
	negu    $a1, $a1
rt.say_int.start:
	la      $a0, rt.say_int.end
	li      $a2, 10
rt.say_int.digit:
	divu    $a1, $a2
	mflo    $a1
	mfhi    $v0
	addiu   $v0, $v0, 48
	addiu   $a0, $a0, -1
	sb      $v0, 0($a0)
	bnez    $a1, rt.say_int.digit
	bgez    $t8, rt.say_string
	li      $v0, 45                         # minus
	addiu   $a0, $a0, -1
	sb      $v0, 0($a0)
	j       rt.say_string
	.data
	.space  11
rt.say_int.end:	.byte 0
	.text

# To say is to write on standard error. These say the char in $a0, and the string that $a0 points to.
rt.say_char:
	la      $a1, rt.say_char.buffer
	sb      $a0, 0($a1)
	li      $a2, 1
	j       rt.say_bytes
rt.say_string:
	move    $a1, $a0
rt.say_string.character:
	subu    $a2, $a0, $a1
	lbu     $v0, 0($a0)
	addiu   $a0, $a0, 1
	bnez    $v0, rt.say_string.character
rt.say_bytes:
	li      $a0, 2
	li      $v0, 15                         # write
	syscall
	jr      $ra
	.data
rt.say_char.buffer:	.byte 0
	.text
