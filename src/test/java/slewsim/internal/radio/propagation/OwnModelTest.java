package slewsim.internal.radio.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Optional;
import javax.tools.ToolProvider;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import slewsim.internal.geometry.Pose;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.propagation.PropagationOptions.LineOfSight;
import slewsim.model.InputException;
import slewsim.radio.PropagationModel;

class OwnModelTest {
    @Test
    void aLossAloneMakesAModelAndSeesWorldAxes() {
        Site site = site((link, lineOfSight) ->
                60 + link.userM().getY() + link.stationM().getZ());
        assertThat(site.lossDb(true, 40, 7, 1.5)).isCloseTo(77, within(1e-9));
        assertThat(site.state(40, 7, 0)).isEqualTo(new LinkState(true, 0, 1, new AngularSpread.Direct(), false));
    }

    @Test
    void anInfiniteLossLetsNothingThrough() {
        assertThat(site((link, lineOfSight) -> Double.POSITIVE_INFINITY).lossDb(true, 40, 7, 1.5))
                .isEqualTo(Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({"NaN", "-80", "-Infinity"})
    void anImpossibleLossIsAnErrorThatNamesTheModelAndThePosition(String loss) {
        assertThatThrownBy(() ->
                        site((link, lineOfSight) -> Double.parseDouble(loss)).lossDb(true, 40, 7, 1.5))
                .isInstanceOf(InputException.class)
                .hasMessage("propagation model mine: for a user at [40, 7, 1.5] and the station at [0, 0, 10],"
                        + " pathLossDb returned " + loss + "; expected a number of at least 0, or .inf");
    }

    @Test
    void whatAModelThrowsIsReportedWithItsLine() {
        assertThatThrownBy(() -> site(new Unfinished()).state(40, 7, 1.5))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        "mine: for a user at [40, 7, 1.5]",
                        "losProbability threw java.lang.IllegalStateException: no map (OwnModelTest.java:");
    }

    @Test
    void theExamplesWallShadowsWalkersButNotDrones(@TempDir Path classes) throws Exception {
        String[] arguments = {"-proc:none", "-d", classes.toString(), "examples/propagation/BlockingWall.java"};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Site site = site(loader.loadClass("BlockingWall")
                    .asSubclass(PropagationModel.class)
                    .getConstructor()
                    .newInstance());
            assertThat(site.state(29, 0, 1.5).ricianK()).isCloseTo(10, within(1e-9));
            assertThat(site.state(60, 0, 13).lineOfSight()).isFalse();
            assertThat(site.state(60, 0, 15).lineOfSight()).isTrue();
            // Free space over 100 m at 2.4 GHz is 80.05 dB.
            assertThat(site.lossDb(false, 100, 0, 10)).isCloseTo(100.05, within(0.01));
        }
    }

    private static final class Unfinished implements PropagationModel {
        @Override
        public double pathLossDb(Geometry link, boolean lineOfSight) {
            return 80;
        }

        @Override
        public double losProbability(Geometry link) {
            throw new IllegalStateException("no map");
        }
    }

    private static Site site(PropagationModel model) {
        PropagationOptions none = new PropagationOptions(
                LineOfSight.STOCHASTIC, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
        return new Site(
                Pose.facing(new Vector3D(0, 0, 10), 25, -8),
                new StochasticPropagation("mine", model, none, 0.125, Buildings.NONE));
    }
}
