package slewsim.internal.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import slewsim.internal.input.Spelling;
import slewsim.model.InputException;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/**
 * A user's provider, checked once. A fault in setting it up is reported with the line at which it happened.
 *
 * @param origin the file that it came from, for messages
 */
record OwnPolicy(String name, String description, List<Option<?>> options, String origin, PolicyProvider code)
        implements PolicyProvider {
    /** Names end up in folder names, CSV cells and lists on the command line. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");

    /** A file's one {@link PolicyProvider}, or else its one {@link Policy}, which is named after its class. */
    static OwnPolicy in(LoadedSource source) {
        String advice = "; to take options, implement PolicyProvider and pass them on from create()";
        Optional<Class<? extends PolicyProvider>> provider = source.only(PolicyProvider.class);
        if (provider.isPresent()) {
            return of(source.file(), source.constructor(provider.get(), advice)::newInstance);
        }
        Class<? extends Policy> policy = source.only(Policy.class)
                .orElseThrow(() -> source.error("no class here implements slewsim.policy.Policy or PolicyProvider"));
        PolicyProvider plain = new SuppliedPolicy(
                LoadedSource.nameOf(policy),
                "the class " + policy.getName(),
                source.constructor(policy, advice)::newInstance);
        return of(source.file(), () -> plain);
    }

    /** Makes the provider and asks it for its name and options. */
    static OwnPolicy of(String origin, Callable<PolicyProvider> maker) {
        OwnPolicy policy;
        try {
            PolicyProvider code = maker.call();
            policy = new OwnPolicy(
                    Objects.requireNonNull(code.name(), "name() returned null"),
                    Objects.requireNonNull(code.description(), "description() returned null"),
                    List.copyOf(Objects.requireNonNull(code.options(), "options() returned null")),
                    origin,
                    code);
        } catch (Exception | LinkageError | ServiceConfigurationError e) {
            throw new InputException(origin + ": cannot load the policy: " + CodeFault.describe(e), e);
        }
        policy.check();
        return policy;
    }

    @Override
    public Policy create(Options values) {
        try {
            return Objects.requireNonNull(code.create(values), "create() returned null");
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            throw new InputException(origin + ": cannot create the policy " + name + ": " + CodeFault.describe(e), e);
        }
    }

    private void check() {
        if (!NAME.matcher(name).matches()) {
            throw new InputException(origin + ": " + Spelling.quote(name) + " cannot be a policy's name; use a letter,"
                    + " then up to 63 letters, digits, '_' or '-'");
        }
        Set<String> keys = new HashSet<>();
        for (Option<?> option : options) {
            if (!keys.add(option.name())) {
                throw new InputException(
                        origin + ": the policy " + name + " lists the option " + option.name() + " twice");
            }
        }
    }
}
