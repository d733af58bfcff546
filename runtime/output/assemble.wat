;; Turns a batch of operations into HTML. `deno task wasm` compiles this file to
;; assemble_wasm.ts. memory.ts has the addresses, and output_buffer.ts the
;; format of an operation.
;;
;; Bytes are copied sixteen at a time, so a copy may read and write up to 31
;; past its end. The next copy overwrites them.
(module
  (memory (export "memory") 72 72)

  ;; Returns the end of the string at $from that has $units UTF-16 code units.
  ;; If that is the middle of a surrogate pair, it returns the pair's start, negated.
  (func $end_of_string (param $from i32) (param $units i32) (result i32)
    (local $bytes v128) (local $starts i32) (local $byte i32)
    (block $has_pair
      (loop $sixteen
        (local.set $bytes (v128.load (local.get $from)))
        (br_if $has_pair (v128.any_true
          (i8x16.ge_u (local.get $bytes) (i8x16.splat (i32.const 0xf0)))))
        ;; A bit for each byte that starts a character.
        (local.set $starts (i8x16.bitmask
          (i8x16.gt_s (local.get $bytes) (i8x16.splat (i32.const 0xbf)))))
        (if (i32.ge_u (local.get $units) (i32.popcnt (local.get $starts)))
          (then
            (local.set $units (i32.sub (local.get $units) (i32.popcnt (local.get $starts))))
            (local.set $from (i32.add (local.get $from) (i32.const 16)))
            (br $sixteen))))
      (loop $skip
        (if (local.get $units)
          (then
            (local.set $starts
              (i32.and (local.get $starts) (i32.sub (local.get $starts) (i32.const 1))))
            (local.set $units (i32.sub (local.get $units) (i32.const 1)))
            (br $skip))))
      (return (i32.add (local.get $from) (i32.ctz (local.get $starts)))))

    (loop $one
      (local.set $byte (i32.load8_u (local.get $from)))
      (if (i32.ne (i32.and (local.get $byte) (i32.const 0xc0)) (i32.const 0x80))
        (then
          (if (i32.eqz (local.get $units)) (then (return (local.get $from))))
          (local.set $units (i32.sub (local.get $units)
            (i32.add (i32.const 1) (i32.ge_u (local.get $byte) (i32.const 0xf0)))))
          (if (i32.lt_s (local.get $units) (i32.const 0))
            (then (return (i32.sub (i32.const 0) (local.get $from)))))))
      (local.set $from (i32.add (local.get $from) (i32.const 1)))
      (br $one))
    (unreachable))

  ;; Runs the operations from $op up to $last_op. Their strings are in UTF-8 from
  ;; $from up to $text_end, and have $units code units in all. Returns the address
  ;; after the output, which starts at $to.
  (func (export "assemble")
    (param $op i32) (param $last_op i32) (param $from i32) (param $text_end i32)
    (param $units i32) (param $to i32) (result i32)
    (local $markup i32) (local $value i32) (local $size i32) (local $end i32)
    (local $found i32) (local $split i32) (local $mask i32) (local $word i64)
    (local $bytes v128)
    (loop $operations
      ;; The static markup.
      (local.set $markup (i32.load (local.get $op)))
      (local.set $end
        (i32.add (local.get $to) (i32.and (local.get $markup) (i32.const 0x7ff))))
      (local.set $markup (i32.shr_u (local.get $markup) (i32.const 11)))
      (loop $copy
        (v128.store (local.get $to) (v128.load (local.get $markup)))
        (v128.store offset=16 (local.get $to) (v128.load offset=16 (local.get $markup)))
        (local.set $markup (i32.add (local.get $markup) (i32.const 32)))
        (br_if $copy (i32.lt_u
          (local.tee $to (i32.add (local.get $to) (i32.const 32))) (local.get $end))))
      (local.set $to (local.get $end))

      (local.set $value (i32.load offset=4 (local.get $op)))
      (local.set $size (i32.shr_u (local.get $value) (i32.const 3)))
      (block $written
        ;; A number below 100,000,000: two groups of digits, less the leading zeros.
        (if (i32.and (local.get $value) (i32.const 4))
          (then
            (local.set $word (i64.or
              (i64.load32_u offset=512 (i32.shl
                (i32.div_u (local.get $size) (i32.const 10000)) (i32.const 2)))
              (i64.shl
                (i64.load32_u offset=512 (i32.shl
                  (i32.rem_u (local.get $size) (i32.const 10000)) (i32.const 2)))
                (i64.const 32))))
            (local.set $size (i32.wrap_i64 (i64.shr_u
              (i64.ctz (i64.xor (local.get $word) (i64.const 0x0030303030303030)))
              (i64.const 3))))
            (i64.store (local.get $to) (i64.shr_u (local.get $word)
              (i64.extend_i32_u (i32.shl (local.get $size) (i32.const 3)))))
            (local.set $to (i32.sub (i32.add (local.get $to) (i32.const 8)) (local.get $size)))
            (br $written)))
        (br_if $written (i32.eqz (local.get $size)))

        ;; A string. Its end is plain to see if the rest is ASCII, or it is the last.
        (local.set $end
          (if (result i32)
            (i32.eq (local.get $units) (i32.sub (local.get $text_end) (local.get $from)))
            (then (i32.add (local.get $from) (local.get $size)))
            (else (if (result i32) (i32.eq (local.get $units) (local.get $size))
              (then (local.get $text_end))
              (else (call $end_of_string (local.get $from) (local.get $size)))))))
        (local.set $units (i32.sub (local.get $units) (local.get $size)))
        (if (local.tee $split (i32.lt_s (local.get $end) (i32.const 0)))
          (then (local.set $end (i32.sub (i32.const 0) (local.get $end)))))
        (local.set $mask
          (select (i32.const 0) (i32.const -1) (i32.and (local.get $value) (i32.const 2))))

        (loop $escape
          (v128.store (local.get $to) (local.tee $bytes (v128.load (local.get $from))))
          ;; A bit for each of the sixteen that needs an entity.
          (local.set $found (i32.and (local.get $mask) (i8x16.bitmask
            (v128.or
              ;; "
              (i8x16.eq (local.get $bytes) (i8x16.splat (i32.const 0x22)))
              (v128.or
                ;; & and '
                (i8x16.eq
                  (v128.or (local.get $bytes) (i8x16.splat (i32.const 1)))
                  (i8x16.splat (i32.const 0x27)))
                ;; < and >
                (i8x16.eq
                  (v128.or (local.get $bytes) (i8x16.splat (i32.const 2)))
                  (i8x16.splat (i32.const 0x3e))))))))
          (if (i32.eqz (local.get $found))
            (then
              (local.set $from (i32.add (local.get $from) (i32.const 16)))
              (local.set $to (i32.add (local.get $to) (i32.const 16)))
              (br_if $escape (i32.lt_u (local.get $from) (local.get $end))))
            (else
              (local.set $size (i32.ctz (local.get $found)))
              (local.set $from (i32.add (local.get $from) (local.get $size)))
              (local.set $to (i32.add (local.get $to) (local.get $size)))
              (if (i32.lt_u (local.get $from) (local.get $end))
                (then
                  ;; Eight bytes for each code: the entity, and its length last.
                  (local.set $word
                    (i64.load (i32.shl (i32.load8_u (local.get $from)) (i32.const 3))))
                  (i64.store (local.get $to) (local.get $word))
                  (local.set $to (i32.add (local.get $to)
                    (i32.wrap_i64 (i64.shr_u (local.get $word) (i64.const 56)))))
                  (local.set $from (i32.add (local.get $from) (i32.const 1)))
                  (br $escape))))))
        ;; Takes back what was copied from beyond the string's end.
        (local.set $to (i32.sub (local.get $to) (i32.sub (local.get $from) (local.get $end))))
        (local.set $from (local.get $end))

        ;; The halves of a surrogate pair came from two strings: each becomes U+FFFD.
        (if (local.get $split)
          (then
            (i32.store (local.get $to) (i32.const 0xbdbfef))
            (local.set $to (i32.add (local.get $to) (i32.const 3)))
            (i32.store (local.get $from) (i32.const 0xbdbfef00))
            (local.set $from (i32.add (local.get $from) (i32.const 1))))))

      ;; The closing quote, which counts only if its flag is set.
      (i32.store8 (local.get $to) (i32.const 0x22))
      (local.set $to (i32.add (local.get $to) (i32.and (local.get $value) (i32.const 1))))
      (br_if $operations (i32.lt_u
        (local.tee $op (i32.add (local.get $op) (i32.const 8))) (local.get $last_op))))
    (local.get $to)))
