package slewsim.internal.radio.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.numeric.Seeds;
import slewsim.model.Device;

/** Line of sight and shadowing, against their definitions. */
class RandomFieldsTest {
    private static final int PLACES = 10_000;

    /** One draw of the field, sampled at places so far apart that a correlation has a standard error of 0.01. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {model: umi, los: always}                        | 4    | 10
            {model: umi, los: never}                         | 7.82 | 13
            {model: rma, los: never, decorrelation_m: 25}    | 8    | 25
            {model: power_law, shadowing_db: 5}              | 5    | 10
            """)
    void oneDrawOfTheShadowingIsGaussianWithExponentialCorrelation(String keys, double deviationDb, double distanceM) {
        Propagation.Surroundings drawn = Site.of(keys).draw(1);
        double[] here = shadowing(drawn, Vector3D.ZERO);
        DescriptiveStatistics statistics = new DescriptiveStatistics(here);
        assertThat(statistics.getMean() / deviationDb).isCloseTo(0, within(0.04));
        assertThat(statistics.getStandardDeviation() / deviationDb).isCloseTo(1, within(0.03));
        assertThat(statistics.getPercentile(97.725) / deviationDb).isCloseTo(2, within(0.1));
        for (double lag : new double[] {0.1, 0.5, 1, 2, 3}) {
            Vector3D stepM = new Vector3D(lag * distanceM, new Vector3D(2 * lag, 0));
            assertThat(new PearsonsCorrelation().correlation(here, shadowing(drawn, stepM)))
                    .as("at %s D", lag)
                    .isCloseTo(Math.exp(-lag), within(0.05));
        }
    }

    /** Over 1500 draws, a share has a standard error of at most 0.013. */
    @Test
    void theShareOfLinksWithALineOfSightFallsWithDistance() {
        Site site = Site.of("{model: umi, shadowing_db: 0}");
        double[] distancesM = {18, 25, 50, 100, 400};
        double[] shares = new double[distancesM.length];
        for (int seed = 0; seed < 1500; seed++) {
            Propagation.Surroundings drawn = site.draw(seed);
            for (int i = 0; i < shares.length; i++) {
                shares[i] += state(drawn, distancesM[i], 0).lineOfSight() ? 1 / 1500.0 : 0;
            }
        }
        assertThat(shares[0]).isCloseTo(1, within(1e-9));
        assertThat(shares).containsExactly(new double[] {1, 0.860, 0.520, 0.231, 0.045}, within(0.04));
    }

    /** Where P(LOS) is ½, two links whose fields have correlation ρ agree with probability ½ + asin(ρ)/π. */
    @Test
    void neighboursTendToShareTheirLineOfSight() {
        Site site = Site.of("{model: umi, shadowing_db: 0}");
        double radiusM = 52;
        for (double apartM : new double[] {5, 50}) {
            double eastM = Math.sqrt(radiusM * radiusM - apartM * apartM / 4);
            long agreed = IntStream.range(0, 1500)
                    .mapToObj(site::draw)
                    .filter(drawn -> state(drawn, eastM, apartM / 2).lineOfSight()
                            == state(drawn, eastM, -apartM / 2).lineOfSight())
                    .count();
            assertThat(agreed / 1500.0).isCloseTo(0.5 + Math.asin(Math.exp(-apartM / 50)) / Math.PI, within(0.04));
        }
    }

    @Test
    void theFieldsDependOnTheSeedTheReplicationAndTheStationsIdAlone() {
        Site site = Site.of("umi");
        Propagation.Surroundings drawn = site.draw(1);
        LinkState first = state(drawn, 40, 30);
        state(drawn, 500, 0);
        assertThat(state(drawn, 40, 30)).isEqualTo(first);
        assertThat(Site.of("umi", "station.facing=down").state(40, 30, 1.5)).isEqualTo(first);
        assertThat(state(site.draw(2), 40, 30)).isNotEqualTo(first);
        assertThat(state(site.propagation().around(site.pose(), "station", new Seeds(1, 1)), 40, 30))
                .isNotEqualTo(first);
        assertThat(state(site.propagation().around(site.pose(), "other", new Seeds(1, 0)), 40, 30))
                .isNotEqualTo(first);
    }

    @Test
    void movingTheWorldToMapCoordinatesChangesNothing() {
        Site here = Site.of("umi");
        Site there = Site.of("umi", "station.position_m=[691234.5, 5334567.25, 10]");
        for (double eastM = 11.1; eastM < 200; eastM += 7.3) {
            LinkState moved = there.state(691234.5 + eastM, 5334567.25 - 20.7, 1.5);
            assertThat(moved.shadowingDb())
                    .isCloseTo(here.state(eastM, -20.7, 1.5).shadowingDb(), within(1e-6));
            assertThat(there.lossDb(true, 691234.5 + eastM, 5334567.25 - 20.7, 1.5))
                    .isCloseTo(here.lossDb(true, eastM, -20.7, 1.5), within(1e-6));
        }
    }

    private static double[] shadowing(Propagation.Surroundings drawn, Vector3D stepM) {
        Random places = new Random(7);
        return IntStream.range(0, PLACES)
                .mapToDouble(i -> state(
                                drawn,
                                1e5 * places.nextDouble() + stepM.getX(),
                                1e5 * places.nextDouble() + stepM.getY())
                        .shadowingDb())
                .toArray();
    }

    private static LinkState state(Propagation.Surroundings drawn, double eastM, double northM) {
        return drawn.stateAt(new Vector3D(eastM, northM, 1.5), new UserTerminal(Device.DEFAULT));
    }
}
