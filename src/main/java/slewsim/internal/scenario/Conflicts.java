package slewsim.internal.scenario;

import slewsim.internal.input.Section;

/** Refuses keys that make no sense beside others. */
final class Conflicts {
    private Conflicts() {}

    /** Fails at the key's line if it was written. */
    static void refuse(Section keys, String key, String reason) {
        if (keys.has(key)) {
            String whole = keys.optional(key).orElseThrow().key();
            throw keys.error(key, reason + "; remove this key, as --set " + whole + "=null does");
        }
    }
}
