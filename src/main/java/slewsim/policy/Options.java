package slewsim.policy;

/** The values that a scenario gave a policy's options. */
public interface Options {
    /** The value of one of {@link PolicyProvider#options()}: the scenario's, or else its default. */
    <T> T get(Option<T> option);
}
