package slewsim.internal.plugin;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.ServiceConfigurationError;

/** What a user's code threw, worded with the line of that code at which it happened. */
final class CodeFault extends RuntimeException {
    /** The name of every class loader that holds users' code. A stack trace carries it. */
    static final String LOADER = "policy";

    private static final long serialVersionUID = 1L;

    CodeFault(Throwable cause) {
        super(describe(cause), cause);
    }

    static String describe(Throwable fault) {
        Throwable cause = fault.getCause();
        if (cause != null && onlyWraps(fault)) {
            return describe(cause);
        }
        String where = Arrays.stream(fault.getStackTrace())
                .filter(call -> LOADER.equals(call.getClassLoaderName()) && call.getLineNumber() > 0)
                .findFirst()
                .map(call -> " (at " + call.getFileName() + ":" + call.getLineNumber() + ")")
                .orElse("");
        return fault + where;
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // the class's name would only hide that of the user's exception
    public String toString() {
        return String.valueOf(getMessage());
    }

    private static boolean onlyWraps(Throwable fault) {
        return fault instanceof InvocationTargetException
                || fault instanceof ExceptionInInitializerError
                || fault instanceof ServiceConfigurationError
                || fault instanceof CodeFault;
    }
}
