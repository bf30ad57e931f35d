package org.envalira.command;

import java.io.PrintStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.envalira.demo.DemoCountry;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Runs the demo as two installations, one for each country. They have different names for this machine, since cookies take no account of ports. */
final class PairedDemo {
    private static final int USUAL_PORT = 8080;

    private PairedDemo() {}

    /** They run until the program is stopped. France's port is the one after Andorra's. */
    static void start(Class<?> application, List<String> settings, PrintStream out) {
        int port = Integer.parseInt(setting(settings, "server.port", String.valueOf(USUAL_PORT)));
        String folder = setting(settings, "envalira.data-dir", "./data-demo-paired");
        String andorra = "http://localhost:" + port;
        String france = "http://127.0.0.1:" + (port + 1);
        start(application, "AD", andorra, folder).pairWith(start(application, "FR", france, folder));
        out.println("Andorra's installation is at " + andorra + ", and France's at " + france + ". Open both.");
    }

    private static String setting(List<String> settings, String name, String usual) {
        return settings.stream()
                .filter(setting -> setting.startsWith("--" + name + "="))
                .map(setting -> setting.split("=", 2)[1])
                .findFirst()
                .orElse(usual);
    }

    private static DemoCountry start(Class<?> application, String country, String address, String folder) {
        return new SpringApplicationBuilder(application)
                .initializers(context ->
                        context.getBeanFactory().registerSingleton("demoCountryCode", new DemoCountry.Code(country)))
                .run(
                        "--spring.profiles.active=demo",
                        "--server.port=" + URI.create(address).getPort(),
                        "--envalira.address=" + address,
                        "--envalira.data-dir=" + Path.of(folder, country))
                .getBean(DemoCountry.class);
    }
}
