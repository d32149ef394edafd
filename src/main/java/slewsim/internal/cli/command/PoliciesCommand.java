package slewsim.internal.cli.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import slewsim.internal.cli.option.PluginOptions;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.plugin.OwnPolicy;
import slewsim.internal.plugin.Plugins;
import slewsim.policy.Option;
import slewsim.policy.PolicyProvider;

/** {@code slewsim policies}. */
@Command(name = "policies", description = "List the policies, with their options.")
public final class PoliciesCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE.java",
            arity = "0..*",
            description = "Policies of your own, to compile and list too.")
    private List<String> sources = new ArrayList<>();

    @Mixin
    private PluginOptions plugins;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        for (String source : sources) {
            if (!Plugins.isSource(source)) {
                throw Place.option(source)
                        .error("expected a Java file, such as MyPolicy.java; jars go after --plugins");
            }
        }
        PrintWriter out = terminal.out();
        for (PolicyProvider provider :
                plugins.load(sources, List.of(), List.of()).catalog().policies()) {
            String origin = provider instanceof OwnPolicy own ? " (" + own.origin() + ")" : "";
            out.println(provider.name() + ": " + provider.description() + origin);
            for (Option<?> option : provider.options()) {
                out.printf(Locale.ROOT, "    %-16s %s%n", option.name(), option.description());
                out.printf(Locale.ROOT, "    %-16s %s%n", "", values(option));
            }
        }
    }

    private static String values(Option<?> option) {
        Object fallback = option.defaultValue();
        if (fallback instanceof Double number) {
            return spell(option.least()) + " to " + spell(option.most()) + "; default " + spell(number);
        }
        if (fallback instanceof Enum<?> constant) {
            return Arrays.stream(constant.getDeclaringClass().getEnumConstants())
                            .map(Spelling::of)
                            .collect(Collectors.joining(" or "))
                    + "; default " + Spelling.of(constant);
        }
        if (fallback instanceof List<?>) {
            return "a list, with one for each antenna or one for all; default none";
        }
        return "true or false; default " + fallback;
    }

    private static String spell(double number) {
        return Node.of(number).text();
    }
}
