;; Escapes UTF-8 sixteen bytes at a time. `deno task wasm` assembles it into
;; escape_wasm.ts, and memory.ts has the layout and the same in JavaScript.
(module
  (memory (export "memory") 35 35)

  ;; Copies the bytes from $from up to $end to $to, and gives the place after
  ;; the copy. It reads and writes up to sixteen bytes past either end.
  (func (export "escape")
    (param $from i32) (param $end i32) (param $to i32) (result i32)
    (local $bytes v128) (local $found i32) (local $plain i32) (local $entity i64)
    (loop $next
      (v128.store (local.get $to) (local.tee $bytes (v128.load (local.get $from))))

      ;; A bit for each of the sixteen that needs an entity.
      (local.set $found (i8x16.bitmask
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
              (i8x16.splat (i32.const 0x3e)))))))

      (if (i32.eqz (local.get $found))
        (then
          (local.set $from (i32.add (local.get $from) (i32.const 16)))
          (local.set $to (i32.add (local.get $to) (i32.const 16)))
          (br_if $next (i32.lt_u (local.get $from) (local.get $end))))
        (else
          (local.set $plain (i32.ctz (local.get $found)))
          (local.set $from (i32.add (local.get $from) (local.get $plain)))
          (local.set $to (i32.add (local.get $to) (local.get $plain)))
          (if (i32.lt_u (local.get $from) (local.get $end))
            (then
              ;; Eight bytes for each code: the entity, and its length last.
              (local.set $entity
                (i64.load (i32.shl (i32.load8_u (local.get $from)) (i32.const 3))))
              (i64.store (local.get $to) (local.get $entity))
              (local.set $to (i32.add (local.get $to)
                (i32.wrap_i64 (i64.shr_u (local.get $entity) (i64.const 56)))))
              (local.set $from (i32.add (local.get $from) (i32.const 1)))
              (br $next))))))

    ;; Takes back what was copied from beyond $end.
    (i32.sub (local.get $to) (i32.sub (local.get $from) (local.get $end)))))
