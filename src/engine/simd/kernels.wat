;; The kernels behind simd.ts. Their input is at address 0, and a second input or the output at the
;; address that they are given. `npm run build:wasm` assembles this file into module.ts.
(module
  (memory (export "memory") 18)

  ;; Each of these three sets the bit at $out of every code from $first to $first + $extent, in the
  ;; codes up to address $end, sixteen at a time.
  (func (export "scan1") (param $end i32) (param $out i32) (param $first i32) (param $extent i32)
    (local $at i32) (local $firsts v128) (local $extents v128)
    (local.set $firsts (i8x16.splat (local.get $first)))
    (local.set $extents (i8x16.splat (local.get $extent)))
    (loop $next
      (i32.store16 (local.get $out) (i32.or (i32.load16_u (local.get $out))
        (i8x16.bitmask
          (i8x16.le_u (i8x16.sub (v128.load (local.get $at)) (local.get $firsts)) (local.get $extents)))))
      (local.set $out (i32.add (local.get $out) (i32.const 2)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))

  (func (export "scan2") (param $end i32) (param $out i32) (param $first i32) (param $extent i32)
    (local $at i32) (local $firsts v128) (local $extents v128)
    (local.set $firsts (i16x8.splat (local.get $first)))
    (local.set $extents (i16x8.splat (local.get $extent)))
    (loop $next
      (i32.store16 (local.get $out) (i32.or (i32.load16_u (local.get $out))
        (i8x16.bitmask (i8x16.narrow_i16x8_s
          (i16x8.le_u (i16x8.sub (v128.load (local.get $at)) (local.get $firsts)) (local.get $extents))
          (i16x8.le_u (i16x8.sub (v128.load offset=16 (local.get $at)) (local.get $firsts)) (local.get $extents))))))
      (local.set $out (i32.add (local.get $out) (i32.const 2)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end)))))

  ;; Eight at a time, as these codes are wide.
  (func (export "scan4") (param $end i32) (param $out i32) (param $first i32) (param $extent i32)
    (local $at i32) (local $firsts v128) (local $extents v128)
    (local.set $firsts (i32x4.splat (local.get $first)))
    (local.set $extents (i32x4.splat (local.get $extent)))
    (loop $next
      (i32.store8 (local.get $out) (i32.or (i32.load8_u (local.get $out))
        (i16x8.bitmask (i16x8.narrow_i32x4_s
          (i32x4.le_u (i32x4.sub (v128.load (local.get $at)) (local.get $firsts)) (local.get $extents))
          (i32x4.le_u (i32x4.sub (v128.load offset=16 (local.get $at)) (local.get $firsts)) (local.get $extents))))))
      (local.set $out (i32.add (local.get $out) (i32.const 1)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end)))))

  ;; XXH32's rounds over the bytes up to address $end, on its four lanes at address $lanes.
  (func (export "mix") (param $end i32) (param $lanes i32)
    (local $at i32) (local $sums v128)
    (local.set $sums (v128.load (local.get $lanes)))
    (loop $next
      (local.set $sums (i32x4.add (local.get $sums)
        (i32x4.mul (v128.load (local.get $at)) (i32x4.splat (i32.const 0x85ebca77)))))
      (local.set $sums (i32x4.mul (i32x4.splat (i32.const 0x9e3779b1))
        (v128.or (i32x4.shl (local.get $sums) (i32.const 13)) (i32x4.shr_u (local.get $sums) (i32.const 19)))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (v128.store (local.get $lanes) (local.get $sums)))

  ;; Clears the bits from address $at up to $end that are not set $apart bytes further on. Returns
  ;; how many are left.
  (func (export "and") (param $at i32) (param $end i32) (param $apart i32) (result i32)
    (local $word i64) (local $count i64)
    (loop $next
      (i64.store (local.get $at) (local.tee $word
        (i64.and (i64.load (local.get $at)) (i64.load (i32.add (local.get $at) (local.get $apart))))))
      (local.set $count (i64.add (local.get $count) (i64.popcnt (local.get $word))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $end))))
    (i32.wrap_i64 (local.get $count)))

  ;; Writes the numbers, from $row, of the bits up to address $end that are not set at $except.
  ;; Returns the address after the last. It writes four at a time, wanted or not, since a branch for
  ;; each bit could not be predicted.
  (func (export "list") (param $end i32) (param $except i32) (param $out i32) (param $row i32) (result i32)
    (local $at i32) (local $word i64) (local $to i32)
    (loop $next
      (local.set $word (i64.and (i64.load (local.get $at))
        (i64.xor (i64.load (i32.add (local.get $except) (local.get $at))) (i64.const -1))))
      (local.set $to (local.get $out))
      (local.set $out (i32.add (local.get $out)
        (i32.shl (i32.wrap_i64 (i64.popcnt (local.get $word))) (i32.const 2))))
      (loop $four
        (i32.store (local.get $to) (i32.add (local.get $row) (i32.wrap_i64 (i64.ctz (local.get $word)))))
        (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
        (i32.store offset=4 (local.get $to) (i32.add (local.get $row) (i32.wrap_i64 (i64.ctz (local.get $word)))))
        (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
        (i32.store offset=8 (local.get $to) (i32.add (local.get $row) (i32.wrap_i64 (i64.ctz (local.get $word)))))
        (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
        (i32.store offset=12 (local.get $to) (i32.add (local.get $row) (i32.wrap_i64 (i64.ctz (local.get $word)))))
        (local.set $word (i64.and (local.get $word) (i64.sub (local.get $word) (i64.const 1))))
        (br_if $four (i32.lt_u (local.tee $to (i32.add (local.get $to) (i32.const 16))) (local.get $out))))
      (local.set $row (i32.add (local.get $row) (i32.const 64)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 8))) (local.get $end))))
    (local.get $out))

  ;; Adds $step to the count, in the table at 0x110000, of the code of each row that is listed from
  ;; address $at up to $end, four at a time. Row 0's code would be at address $codes.
  (func (export "tally") (param $at i32) (param $end i32) (param $codes i32) (param $width i32) (param $step i32)
    (local $mask i32) (local $a i32) (local $b i32) (local $c i32) (local $d i32)
    (local.set $mask (i32.shr_u (i32.const -1) (i32.mul (local.get $width) (i32.const -8))))
    (loop $next
      (local.set $a (i32.shl (i32.and (local.get $mask) (i32.load (i32.add (local.get $codes)
        (i32.mul (i32.load offset=0 (local.get $at)) (local.get $width))))) (i32.const 2)))
      (local.set $b (i32.shl (i32.and (local.get $mask) (i32.load (i32.add (local.get $codes)
        (i32.mul (i32.load offset=4 (local.get $at)) (local.get $width))))) (i32.const 2)))
      (local.set $c (i32.shl (i32.and (local.get $mask) (i32.load (i32.add (local.get $codes)
        (i32.mul (i32.load offset=8 (local.get $at)) (local.get $width))))) (i32.const 2)))
      (local.set $d (i32.shl (i32.and (local.get $mask) (i32.load (i32.add (local.get $codes)
        (i32.mul (i32.load offset=12 (local.get $at)) (local.get $width))))) (i32.const 2)))
      (i32.store offset=0x110000 (local.get $a) (i32.add (i32.load offset=0x110000 (local.get $a)) (local.get $step)))
      (i32.store offset=0x110000 (local.get $b) (i32.add (i32.load offset=0x110000 (local.get $b)) (local.get $step)))
      (i32.store offset=0x110000 (local.get $c) (i32.add (i32.load offset=0x110000 (local.get $c)) (local.get $step)))
      (i32.store offset=0x110000 (local.get $d) (i32.add (i32.load offset=0x110000 (local.get $d)) (local.get $step)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))))
