package slewsim.internal.plugin;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.ServiceConfigurationError;

/** Words what a user's code threw, with the line of that code at which it happened. */
final class CodeFault {
    /** The name of every class loader that holds users' code. A stack trace carries it. */
    static final String LOADER = "policy";

    private CodeFault() {}

    static String describe(Throwable fault) {
        Throwable cause = fault.getCause();
        if (cause != null && onlyWraps(fault)) {
            return describe(cause);
        }
        String where = Arrays.stream(fault.getStackTrace())
                .filter(call -> LOADER.equals(call.getClassLoaderName()) && call.getLineNumber() > 0)
                .findFirst()
                .map(call -> " (" + call.getFileName() + ":" + call.getLineNumber() + ")")
                .orElse("");
        return fault + where;
    }

    private static boolean onlyWraps(Throwable fault) {
        return fault instanceof InvocationTargetException
                || fault instanceof ExceptionInInitializerError
                || fault instanceof ServiceConfigurationError
                || fault instanceof UndeclaredThrowableException;
    }
}
