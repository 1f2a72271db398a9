package shop;

import dev.precast.annotations.BraceExpand;

@BraceExpand("p{1.." + PortLookup.MAX + "}")
interface Berth {}
