package slewsim.host;

import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** The host is looked up by name, so that this class compiles, and shows as skipped, without DESMO-J. */
@EnabledIfEnvironmentVariable(
        named = "DESMOJ_JAR",
        matches = ".+",
        disabledReason = "DESMOJ_JAR does not give DESMO-J's classes")
class DesmoHostTest extends HostContract {
    @Override
    TestHost host(TimeUnit step) {
        try {
            return Class.forName("slewsim.host.DesmoTestHost")
                    .asSubclass(TestHost.class)
                    .getDeclaredConstructor(TimeUnit.class)
                    .newInstance(step);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
