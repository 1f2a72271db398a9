package shop;

import dev.precast.annotations.RangeRegex;

@RangeRegex(min = 1, max = 8)
interface Port {}
