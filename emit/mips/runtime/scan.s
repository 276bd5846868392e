# The routines that read within a line. The rules of runtime.s hold here too.
# They look one byte ahead, so a program that has them also reads whole words in another way.

# Returns in $v0 the next byte, or -1 at the end, and leaves it unread. Every line ends with a line feed.
# It changes only $a0, $a1 and $t8 besides. To pass the byte, clear rt.has_next.
rt.peek:
	lw      $v0, rt.peek.next
	lw      $t8, rt.has_next
	bnez    $t8, rt.peek.done
rt.peek.read:
	la      $a0, rt.peek.buffer
	li      $a1, 2
	sb      $a1, 1($a0)                     # this stays only if the input has ended
	li      $v0, 8                          # read_string, with room for one character
	syscall
	lbu     $v0, 0($a0)
	lbu     $t8, 1($a0)
	lw      $a1, rt.peek.last
	beqz    $t8, rt.peek.found
	li      $v0, -1
	beq     $a1, 10, rt.peek.keep
	beq     $a1, 13, rt.peek.keep
	li      $v0, 10                         # the last line had no end
rt.peek.found:
	sw      $v0, rt.peek.last
	beq     $v0, 13, rt.peek.return
	bne     $v0, 10, rt.peek.keep
	beq     $a1, 13, rt.peek.read           # the second half of a line end
rt.peek.return:
	li      $v0, 10
rt.peek.keep:
	sw      $v0, rt.peek.next
	sw      $ra, rt.has_next                # anything but 0
rt.peek.done:
	jr      $ra
	.data
rt.has_next:	.word 0
rt.peek.next:	.word 0
rt.peek.last:	.word 10                        # as it was read
rt.peek.buffer:	.space 2
	.text

rt.eof:
	move    $t9, $ra
	jal     rt.peek
	slt     $v0, $v0, $zero
	jr      $t9

rt.eoln:
	move    $t9, $ra
	jal     rt.peek
	seq     $t8, $v0, 10
	slt     $v0, $v0, $zero
	or      $v0, $v0, $t8
	jr      $t9

rt.skipline:
	move    $t9, $ra
	la      $a2, rt.skipline.need
rt.skipline.byte:
	jal     rt.peek
	bltz    $v0, rt.input_missing
	sw      $zero, rt.has_next
	bne     $v0, 10, rt.skipline.byte
	jr      $t9
	.data
rt.skipline.need:	.asciiz "read needs a line"
	.text

# Returns whether it passed the last of the input.
rt.skipspace:
	move    $t9, $ra
	li      $v1, 0                          # whether it has passed anything
rt.skipspace.byte:
	jal     rt.peek
	addiu   $t8, $v0, -9
	bltu    $t8, 5, rt.skipspace.pass       # tab to carriage return
	beq     $v0, 32, rt.skipspace.pass
	slt     $v0, $v0, $zero
	and     $v0, $v0, $v1
	jr      $t9
rt.skipspace.pass:
	sw      $zero, rt.has_next
	li      $v1, 1
	j       rt.skipspace.byte

rt.scan_char:
	move    $t9, $ra
	la      $a2, rt.scan_char.need
	jal     rt.peek
	bltz    $v0, rt.input_missing
	sw      $zero, rt.has_next
	bne     $v0, 10, rt.scan_char.done
	li      $v0, 32                         # a line end reads as a blank
rt.scan_char.done:
	jr      $t9
	.data
rt.scan_char.need:	.asciiz "read needs a character"
	.text

rt.scan_int:
	move    $t9, $ra
	la      $a2, rt.scan_int.need
	jal     rt.start_word
	jal     rt.take_sign
	move    $t2, $t1
	move    $t3, $t5
	jal     rt.take_digits
	beq     $t2, $t1, rt.no_digits
	j       rt.to_int
	.data
rt.scan_int.need:	.asciiz "read needs an integer"
	.text

# Reads a real into $f0. Its digits are from $t2 to $t6, with any point at $t4. The exponent is in $t7.
rt.scan_real:
	move    $t9, $ra
	la      $a2, rt.scan_real.need
	jal     rt.start_word
	jal     rt.take_sign
	move    $t2, $t1
	move    $t3, $t5
	jal     rt.take_digits
	beq     $t2, $t1, rt.no_digits
	move    $t4, $t1
	bne     $v0, 46, rt.scan_real.exponent  # a point
	jal     rt.take
	jal     rt.take_digits
rt.scan_real.exponent:
	move    $t6, $t1
	li      $t7, 0
	ori     $v0, $v0, 32                    # to a small letter
	bne     $v0, 101, rt.scan_real.convert  # the letter e
	jal     rt.take
	jal     rt.take_sign
	jal     rt.take_digits
	lbu     $t8, -1($t1)
	addiu   $t8, $t8, -48
	bgeu    $t8, 10, rt.no_digits
	beqz    $t5, rt.scan_real.convert
	negu    $t7, $t7
rt.scan_real.convert:
	move    $v1, $t1
	jal     rt.move_point
	jal     rt.long_real
	move    $t1, $v1
	sub.d   $f2, $f0, $f0                   # 0, or NaN for infinity
	c.eq.d  $f2, $f2
	bc1f    rt.out_of_range
	beqz    $t3, rt.scan_real.done
	neg.d   $f0, $f0
rt.scan_real.done:
	jr      $t9
	.data
rt.scan_real.need:	.asciiz "read needs a real"
	.text

# Spells those digits again after the word, as the same number with no exponent. They are then from $t2 to $t1, with the point at $t4.
rt.move_point:
	subu    $t8, $t4, $t2
	addu    $t7, $t7, $t8                   # how many digits come before the point
rt.move_point.first:
	beq     $t2, $t6, rt.move_point.zero
	lbu     $t8, 0($t2)
	bgt     $t8, 48, rt.move_point.range
	addiu   $t2, $t2, 1
	bne     $t8, 48, rt.move_point.first    # the point
	addiu   $t7, $t7, -1
	j       rt.move_point.first
rt.move_point.range:
	bgt     $t7, 309, rt.out_of_range
	bgt     $t7, -325, rt.move_point.spell
rt.move_point.zero:
	move    $t2, $t6
	li      $t7, 0
rt.move_point.spell:
	addiu   $t1, $t0, 512
	move    $t4, $t1
	bltz    $t7, rt.move_point.next
	addu    $t4, $t4, $t7
rt.move_point.next:
	li      $t8, 48                         # a zero, unless a digit is due
	beq     $t1, $t4, rt.move_point.put
	addiu   $t7, $t7, 1
	blez    $t7, rt.move_point.put
rt.move_point.digit:
	beq     $t2, $t6, rt.move_point.end
	lbu     $t5, 0($t2)
	addiu   $t2, $t2, 1
	beq     $t5, 46, rt.move_point.digit
	move    $t8, $t5
rt.move_point.put:
	sb      $t8, 0($t1)
	addiu   $t1, $t1, 1
	j       rt.move_point.next
rt.move_point.end:
	blt     $t1, $t4, rt.move_point.put
	addiu   $t2, $t0, 512
	jr      $ra

# Skips white space, and starts a word that is from $t0 to $t1.
rt.start_word:
	move    $v1, $ra
	lw      $t0, rt.start_word.buffer
	bnez    $t0, rt.start_word.byte
	li      $a0, 65544
	li      $v0, 9                          # sbrk
	syscall
	move    $t0, $v0
	sw      $t0, rt.start_word.buffer
	j       rt.start_word.byte
rt.start_word.space:
	sw      $zero, rt.has_next
rt.start_word.byte:
	jal     rt.peek
	bltz    $v0, rt.input_missing
	beq     $v0, 32, rt.start_word.space
	addiu   $v0, $v0, -9
	bltu    $v0, 5, rt.start_word.space     # tab to carriage return
	move    $t1, $t0
	jr      $v1
	.data
rt.start_word.buffer:	.word 0
	.text

# Adds the next byte to the word, and then returns the one after it, as rt.peek does.
rt.take:
	lw      $t8, rt.peek.next
	sb      $t8, 0($t1)
	addiu   $t1, $t1, 1
	sw      $zero, rt.has_next
	j       rt.peek

# Takes a sign, if there is one. $t5 is 1 for a minus.
rt.take_sign:
	lw      $v0, rt.peek.next
	seq     $t5, $v0, 45                    # minus
	bnez    $t5, rt.take
	beq     $v0, 43, rt.take                # plus
	jr      $ra

# Takes any digits, and leaves the next byte in $v0. $t7 is their value, until that is large.
rt.take_digits:
	move    $v1, $ra
	li      $t7, 0
rt.take_digits.next:
	subu    $t8, $t1, $t0
	bgt     $t8, 255, rt.out_of_range
	addiu   $t8, $v0, -48
	bgeu    $t8, 10, rt.take_digits.done
	bgt     $t7, 9999, rt.take_digits.take
	mul     $t7, $t7, 10
	addu    $t7, $t7, $t8
rt.take_digits.take:
	jal     rt.take
	j       rt.take_digits.next
rt.take_digits.done:
	jr      $v1

# Takes all up to the next white space, or until the word ends at $t2.
rt.finish_word:
	move    $v1, $ra
	jal     rt.peek
rt.finish_word.next:
	bge     $t1, $t2, rt.finish_word.done
	beq     $v0, 32, rt.finish_word.done
	addiu   $v0, $v0, -9
	bltu    $v0, 5, rt.finish_word.done
	jal     rt.take
	j       rt.finish_word.next
rt.finish_word.done:
	jr      $v1

rt.no_digits:
	addiu   $t2, $t0, 41                    # one more than a message shows
	jal     rt.finish_word
	j       rt.malformed

# This takes the place of the routine of runtime.s.
rt.read_word:
	move    $t4, $ra
	jal     rt.start_word
	addu    $t2, $t0, 65536
	jal     rt.finish_word
	beq     $t1, $t2, rt.word_too_long
	move    $ra, $t4
	j       rt.find_sign
