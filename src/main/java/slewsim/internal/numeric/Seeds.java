package slewsim.internal.numeric;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well512a;

/**
 * The source of every random stream in one run.
 *
 * <p>A stream depends on its purpose and its owner's id, and on nothing that was drawn before. So a change of policy,
 * or another user, leaves each user's path and fading as they were.
 */
public record Seeds(long seed, int replication) {

    /** A new generator at the start of the stream that {@code owner} uses for {@code purpose}. */
    public RandomGenerator stream(String purpose, String owner) {
        String name = seed + "\n" + replication + "\n" + purpose + "\n" + owner;
        int[] key = new int[8];
        ByteBuffer.wrap(sha256().digest(name.getBytes(StandardCharsets.UTF_8)))
                .asIntBuffer()
                .get(key);
        return new Well512a(key);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
