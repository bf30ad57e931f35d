#!/bin/sh
# Runs Envalira. Written by "java -jar envalira.jar install": run that again after an update of Java.
# Further options for Java go into JAVA_OPTS, such as -Xmx1g.
release=@RELEASE@
java=@JAVA@
[ -x "$java" ] || java=java

# The archive holds the classes ready to use; from Java 25 on, also linked and profiled.
# One made by another Java is ignored, and the start is then slower.
classes="-XX:SharedArchiveFile=$release/classes.jsa"
[ ! -f "$release/classes.aot" ] || classes="-XX:AOTCache=$release/classes.aot"
classes=${ENVALIRA_CLASSES:-$classes}

# A heap of at most 512 MB that gives memory back. An older Java 17 ignores the options that it lacks.
exec "$java" "$classes" -Xlog:cds=off -Xlog:cds+dynamic=off @QUIET@ \
    -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 \
    -Xmx512m -Xms64m -Xmn32m -XX:+UseSerialGC -XX:MinHeapFreeRatio=20 -XX:MaxHeapFreeRatio=30 \
    -XX:MetaspaceSize=96m -XX:ReservedCodeCacheSize=96m -XX:TrimNativeHeapInterval=5000 -XX:+ExitOnOutOfMemoryError \
    $JAVA_OPTS -jar "$release/envalira.jar" "$@"
