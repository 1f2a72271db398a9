package shop

import dev.precast.annotations.BraceExpand
import dev.precast.annotations.DecimalRegex
import dev.precast.annotations.GlobMatch
import dev.precast.annotations.Otherwise
import dev.precast.annotations.PatternSwitch
import dev.precast.annotations.RangeRegex
import dev.precast.annotations.TextConverter
import dev.precast.annotations.TextTemplate
import dev.precast.annotations.When
import dev.precast.annotations.WildcardMatch

@TextTemplate("{host:[a-z0-9.-]}{,:{port:1..65535}}")
interface Server

@TextTemplate("v{major:0..99}.{minor:0..99}")
data class Version(val major: Int, val minor: Int)

@TextTemplate("{isSecure:https,http}://{host:[a-z]}{,:{port:1..65535}}/{versions;separator=,}/{notes;separator=+}/{colour}")
data class Site(
    val host: String,
    val isSecure: Boolean,
    val port: Int?,
    val versions: List<Version>,
    val notes: List<Note>,
    @TextConverter(Hex::class) val colour: Int,
)

// Not final, so that a list of it has a wildcard in Java.
open class Note @TextTemplate("#{text:[a-z]}") constructor(val text: String) {
    override fun toString() = text

    companion object {
        @JvmStatic
        @TextTemplate("{times:1..9}x")
        fun stars(times: Int) = "*".repeat(times)
    }
}

object Hex {
    @JvmStatic fun parse(text: String) = text.toInt(16)
    @JvmStatic fun format(value: Int) = value.toString(16)
}

@DecimalRegex(min = "-90", max = "90", maxScale = 6)
interface Latitude

@PatternSwitch
enum class Route {
    @When(braces = ["api/v{1..3}"]) API,
    @Otherwise MISSING,
}

@GlobMatch
const val SOURCES = "src/**/*.kt"

object Net {
    @RangeRegex(min = 1, max = 65535)
    const val PORT = 8080
}

class Cluster {
    companion object {
        @BraceExpand
        const val HOSTS = "web{1..3}"
    }
}

interface Api {
    companion object {
        @BraceExpand
        const val PATHS = "/v{1..2}"

        @BraceExpand(className = "Verbs")
        const val METHODS = "{GET,PUT}"
    }

    // Not a copy, though it has the name of the companion's constant.
    object Legacy {
        @BraceExpand(className = "LegacyVerbs")
        const val METHODS = "{GET,POST}"
    }
}

const val LAST_SHARD = 3L

@RangeRegex(min = 0, max = LAST_SHARD)
interface Shard

@BraceExpand("db{0..$LAST_SHARD}")
interface Database

@BraceExpand("{eu,us}", constants = true)
interface Region

const val HOME = "eu"

@WildcardMatch("local", HOME)
interface Nearby

annotation class Format(val value: String)

@Format(NetPort.REGEX)
class Listener
