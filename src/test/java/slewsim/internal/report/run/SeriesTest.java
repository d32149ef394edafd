package slewsim.internal.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Test
    void thinningKeepsEachBinsMeanAndExtremes() {
        Series series = new Series(10);
        for (int frame = 0; frame < 25; frame++) {
            series.add(frame, frame == 13 ? 1000 : frame);
        }

        assertThat(series.bins())
                .extracting(bin -> bin.low, bin -> bin.high)
                .containsExactly(tuple(0.0, 9.0), tuple(10.0, 1000.0), tuple(20.0, 24.0));
        assertThat(series.bins().get(1).mean).isCloseTo((145 - 13 + 1000) / 10.0, within(1e-9));
        assertThat(series.bins().get(2).mean).isCloseTo(22, within(1e-9));
    }

    @Test
    void aCoarserSeriesWeighsBinsByWhatTheyHold() {
        Series latency = new Series(1);
        latency.add(4, 1.0, 9);
        latency.add(5, Double.NaN, 0);
        latency.add(7, 11.0, 1);

        Series coarse = latency.coarser(4);

        assertThat(coarse.startFrame(0)).isEqualTo(4);
        assertThat(coarse.bins())
                .extracting(bin -> bin.mean, bin -> bin.low, bin -> bin.high)
                .containsExactly(tuple(2.0, 1.0, 11.0));
    }

    @Test
    void aShareIsOfTheFramesThatItsBinHas() {
        Series resolves = new Series(4);
        LongStream.of(1, 8).forEach(frame -> resolves.add(frame, 1));

        assertThat(resolves.shares(10).bins()).extracting(bin -> bin.mean).containsExactly(0.25, 0.0, 0.5);
    }

    @Test
    void aShortRunIsWrittenExactlyAndWithItsGaps() {
        Series series = new Series(1);
        series.add(2, 0.1 + 0.2);
        series.add(4, 7);

        assertThat(series.toJson().line()).isEqualTo("{\"first\":2,\"mean\":[0.30000000000000004,null,7]}");
    }
}
