package slewsim.internal.plugin;

import static slewsim.internal.plugin.LoadedSource.calling;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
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
 * A user's policy, checked once. A fault in setting it up is reported with the line at which it happened.
 *
 * @param origin the file that it came from, for messages
 */
public record OwnPolicy(String name, String description, List<Option<?>> options, String origin, Maker maker)
        implements PolicyProvider {
    /** Names end up in folder names, CSV cells and lists on the command line. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");

    /** The user's code that makes an instance. */
    interface Maker {
        Policy create(Options values) throws ReflectiveOperationException;
    }

    public OwnPolicy {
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

    /** Makes a provider, and asks it for its name and options. */
    static OwnPolicy of(String origin, Callable<PolicyProvider> maker) {
        String blame = origin + ": cannot load the policy";
        PolicyProvider code = calling(blame, maker);
        return new OwnPolicy(
                calling(blame, () -> Objects.requireNonNull(code.name(), "name() returned null")),
                calling(blame, () -> Objects.requireNonNull(code.description(), "description() returned null")),
                calling(blame, () -> List.copyOf(Objects.requireNonNull(code.options(), "options() returned null"))),
                origin,
                code::create);
    }

    @Override
    public Policy create(Options values) {
        return calling(
                origin + ": cannot create the policy " + name,
                () -> Objects.requireNonNull(maker.create(values), "create() returned null"));
    }
}
