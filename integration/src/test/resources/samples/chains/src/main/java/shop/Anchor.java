package shop;

import dev.precast.annotations.BraceExpand;

@BraceExpand(value = "q{1.." + BerthLookup.SIZE + "}", join = ",")
interface Anchor {}
