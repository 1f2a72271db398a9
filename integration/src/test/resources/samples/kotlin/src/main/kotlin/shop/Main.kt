package shop

fun main() {
    println("fields ${ServerLookup.parse("example.com").port()} ${ServerLookup.format("a", 80)}")
    println("data class ${VersionLookup.parse("v1.12")}")
    val site = SiteLookup.parse("https://a/v1.2,v3.4/#x+#y/ff")
    println("nested $site ${SiteLookup.format(site.copy(port = 80))}")
    println("static method ${NoteStars.parse("3x")}")
    println("record ${TableLookup.parse("db1.orders_07").month}")
    println("decimal ${LatitudeLookup.parse("52.520")}")
    println("switch ${RouteLookup.of("api/v2")} ${RouteLookup.of("api/v4")}")
    println("top level ${PatternsKtSources.matches("src/a/B.kt")}")
    println("object ${NetPort.matches("65535")} ${NetPort.matches("65536")}")
    println("companion of a class ${ClusterHosts.list()}")
    println("companion of an interface ${ApiPaths.list()} ${ApiCompanionPaths.list()}")
    println("className ${Verbs.list()} ${LegacyVerbs.list()}")
    println("shared constant ${ShardLookup.MAX} ${DatabaseLookup.list()}")
    println("vararg ${NearbyLookup.matches("local")} ${NearbyLookup.matches("eu")}")
    println("in an annotation ${Listener::class.java.getAnnotation(Format::class.java).value == NetPort.REGEX}")
}
