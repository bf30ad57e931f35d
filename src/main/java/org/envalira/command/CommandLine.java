package org.envalira.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.envalira.database.backup.IncompleteBackup;
import org.envalira.database.backup.Restoration;
import org.envalira.language.Coded;
import org.envalira.runtime.CannotStart;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.ClassPathResource;

/** Reads the command line, and runs a command in an application that serves nothing and schedules nothing. */
public final class CommandLine {
    private static final int FAILED = 1;
    private static final int MISUSED = 2;

    private final Class<?> application;
    private final PrintStream out;

    public CommandLine(Class<?> application, PrintStream out) {
        this.application = application;
        this.out = out;
    }

    public static boolean isForTheServer(String... arguments) {
        return Arrays.stream(arguments)
                .allMatch(argument ->
                        argument.startsWith("--") && !argument.equals("--help") && !argument.equals("--version"));
    }

    /** True if it was asked for, and is now running. */
    public boolean startedPairedDemo(String... arguments) {
        boolean asked = List.of(arguments).contains("paired-demo");
        if (asked) {
            PairedDemo.start(application, List.of(arguments), out);
        }
        return asked;
    }

    /** Gives the exit status. */
    public int run(String... arguments) {
        List<String> all = List.of(arguments);
        List<String> words =
                all.stream().filter(argument -> !argument.startsWith("--")).toList();
        if (all.contains("--help") || all.contains("-h") || all.contains("--version")) {
            out.println(
                    all.contains("--version")
                            ? "Envalira "
                                    + requireNonNullElse(
                                            application.getPackage().getImplementationVersion(), "(not packaged)")
                            : help());
            return 0;
        }
        List<String> operands = words.subList(1, words.size());
        if (words.get(0).equals("install") && operands.size() == 1) {
            return install(Path.of(operands.get(0)));
        }
        Command command = Coded.find(Command.class, words.get(0))
                .filter(known -> known.takes(operands))
                .orElse(null);
        if (command == null) {
            out.println("Not understood: " + String.join(" ", words)
                    + "\nA setting is written --name=value. For the commands, see --help.");
            return MISUSED;
        }
        try (ConfigurableApplicationContext context = start(
                command,
                operands,
                all.stream().filter(argument -> argument.startsWith("--")).toArray(String[]::new))) {
            return context.getBean(Maintenance.class).run(command, operands, context::close, out::println) ? 0 : FAILED;
        } catch (IncompleteBackup incomplete) {
            out.println(incomplete.getMessage());
        } catch (IOException failure) {
            out.println("The file cannot be written: " + failure);
        } catch (RuntimeException failure) {
            if (!(NestedExceptionUtils.getMostSpecificCause(failure) instanceof CannotStart known)) {
                throw failure;
            }
            out.println(known.getMessage() + "\n" + known.remedy());
        }
        return FAILED;
    }

    /** The one command that needs no data, and so no application. */
    private int install(Path folder) {
        try {
            new Installer(application, folder, out).install();
            return 0;
        } catch (IOException | UnsupportedOperationException failure) {
            out.println("Nothing was installed: " + failure);
        } catch (CannotStart known) {
            out.println(known.getMessage() + "\n" + known.remedy());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return FAILED;
    }

    private ConfigurableApplicationContext start(Command command, List<String> operands, String... settings) {
        return new SpringApplicationBuilder(application)
                .web(WebApplicationType.NONE)
                .lazyInitialization(true)
                .logStartupInfo(false)
                .properties(
                        "logging.level.org.springframework.boot.diagnostics=off",
                        "logging.level.org.springframework.context.annotation=error")
                .initializers(context -> {
                    context.getBeanFactory().registerSingleton("startMode", command.mode);
                    if (command == Command.RESTORE) {
                        context.getBeanFactory()
                                .registerSingleton("restoration", new Restoration(Path.of(operands.get(0))));
                    }
                })
                .run(settings);
    }

    private static String help() {
        try {
            return new ClassPathResource("help.txt").getContentAsString(UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
