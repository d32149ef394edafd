package slewsim.internal.plugin;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import slewsim.internal.input.Node;
import slewsim.internal.input.Spelling;
import slewsim.internal.policies.BuiltIn;
import slewsim.model.InputException;
import slewsim.policy.PolicyProvider;

/**
 * The policies on offer: the built-in ones, then those from jars, then those from source files. Names are unique,
 * whatever their letter case. Any thread may use it.
 */
public final class PolicyCatalog {
    private final Map<String, PolicyProvider> providers = new LinkedHashMap<>();
    private final Map<Path, String> sourceNames = new LinkedHashMap<>();

    PolicyCatalog(List<CompiledSource> compiled, PluginJars plugins) {

        BuiltIn.ALL.forEach(provider -> providers.put(provider.name(), provider));
        plugins.providers().forEach(this::add);
        for (CompiledSource source : compiled) {
            OwnPolicy policy = OwnPolicy.in(source.load(plugins.loader()));
            add(policy);
            sourceNames.put(SourceCompiler.identity(Path.of(source.file())), policy.name());
        }
    }

    /** Whether a policy on the command line is a Java file, and not a name. */
    public static boolean isSource(String argument) {
        return argument.toLowerCase(Locale.ROOT).endsWith(".java");
    }

    /** Every policy, the built-in ones first. */
    public List<PolicyProvider> providers() {
        return List.copyOf(providers.values());
    }

    /** The name of the policy in a source file of this catalog. Any other argument is returned as it is. */
    public String nameOf(String argument) {
        return isSource(argument)
                ? sourceNames.getOrDefault(SourceCompiler.identity(Path.of(argument)), argument)
                : argument;
    }

    /** The reverse of {@link #nameOf}: a policy's source file if it has one, and otherwise its name. */
    public String argumentOf(String name) {
        return sourceNames.entrySet().stream()
                .filter(source -> source.getValue().equals(name))
                .map(source -> source.getKey().toString())
                .findFirst()
                .orElse(name);
    }

    /** A policy, given as a name or as a mapping with one, under another name. */
    public static Node renamed(Node policy, UnaryOperator<String> rename) {
        return policy instanceof Node.Scalar name
                ? new Node.Scalar(rename.apply(name.text()), name.quoted(), name.place())
                : policy.mapped((key, value) -> key.equals("name") ? renamed(value, rename) : value);
    }

    /** The file that a policy came from; empty for a built-in one. */
    public static Optional<String> origin(PolicyProvider provider) {
        return provider instanceof OwnPolicy own ? Optional.of(own.origin()) : Optional.empty();
    }

    private void add(OwnPolicy policy) {
        PolicyProvider earlier = providers.putIfAbsent(policy.name().toLowerCase(Locale.ROOT), policy);
        if (earlier != null) {
            throw new InputException(policy.origin() + ": the policy name " + Spelling.quote(policy.name())
                    + " is taken by " + origin(earlier).orElse("a built-in policy") + "; give it another");
        }
    }
}
