package org.envalira.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.util.StringUtils;

/** Sends requests with curl, each on a connection of its own, and checks every answer. */
record Load(Path folder, String address, String cookies) {
    /** A request, and what its answer must hold how often. It is a POST if it has data. */
    record Request(String path, String data, int status, String mark, int times) {}

    /** The latencies are in milliseconds, sorted. */
    record Batch(double[] latencies, double perSecond) {
        double percentile(int percent) {
            return latencies[(latencies.length * percent + 99) / 100 - 1];
        }
    }

    Batch send(List<Request> requests, int connections) throws IOException, InterruptedException {
        Files.createDirectories(folder);
        Files.writeString(
                folder.resolve("requests"),
                IntStream.range(0, requests.size())
                        .mapToObj(number -> """
            url="%s"
            output=%d.html
            noproxy=*
            max-time=120
            header="Cookie: %s"
            header="Connection: close"
            write-out="%%{http_code} %%{time_total}\\n"
            %s""".formatted(
                                        address + requests.get(number).path(),
                                        number,
                                        cookies,
                                        requests.get(number).data().isEmpty()
                                                ? ""
                                                : "data=" + requests.get(number).data() + "\n"))
                        .collect(Collectors.joining("next\n")));
        long start = System.nanoTime();
        Process curl = new ProcessBuilder(
                        "curl",
                        "-q",
                        "--no-progress-meter",
                        "-Z",
                        "--parallel-immediate",
                        "--parallel-max",
                        String.valueOf(connections),
                        "-K",
                        "requests")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("times").toFile())
                .start();
        assertThat(curl.waitFor()).isZero();
        double seconds = (System.nanoTime() - start) / 1e9;
        List<String> times = Files.readAllLines(folder.resolve("times"));
        assertThat(times)
                .hasSameSizeAs(requests)
                .allMatch(line -> line.startsWith(requests.get(0).status() + " "));
        for (int number = 0; number < requests.size(); number++) {
            Request request = requests.get(number);
            assertThat(
                            request.mark().isEmpty()
                                    ? 0
                                    : StringUtils.countOccurrencesOf(
                                            Files.readString(folder.resolve(number + ".html")), request.mark()))
                    .as(request.path())
                    .isGreaterThanOrEqualTo(request.times());
        }
        return new Batch(
                times.stream()
                        .mapToDouble(line -> 1000 * Double.parseDouble(line.substring(4)))
                        .sorted()
                        .toArray(),
                requests.size() / seconds);
    }
}
