package slewsim.policy;

import java.util.List;

/** A policy under a name that scenarios can use, with the options that they can give it. */
public interface PolicyProvider {
    /** The name in scenarios and on the command line. */
    String name();

    /** One line that says what the policy does. */
    String description();

    /** The options that it takes. */
    default List<Option<?>> options() {
        return List.of();
    }

    /** A new policy for one run. */
    Policy create(Options options);
}
