package slewsim.internal.plugin;

import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.Callable;
import slewsim.policy.Options;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/** A policy without options. {@code maker} is asked for an instance for each run. */
public record SuppliedPolicy(String name, String description, Callable<? extends Policy> maker)
        implements PolicyProvider {
    @Override
    public Policy create(Options options) {
        try {
            return maker.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new UndeclaredThrowableException(e);
        }
    }
}
