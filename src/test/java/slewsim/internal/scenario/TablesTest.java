package slewsim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Routes;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.scenario.motion.TraceScenario;
import slewsim.internal.workload.Workload.Arrival;

/** The tables of tasks, sites and users that a scenario names. A slash ends a row. */
class TablesTest {
    private static final String TASKS = "users: [{id: a, position_m: [0, 0, 9]}], workload: {model: csv, file: t.csv";

    @TempDir
    Path folder;

    private Scenario read(String rows, String yaml) throws IOException {
        Files.writeString(folder.resolve("t.csv"), rows.replace('/', '\n'));
        return new ScenarioReader(new MotionKeys())
                .read(Yaml.parse("{" + yaml + "}", Place.of(folder.resolve("s.yaml"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time_s,user,bits,deadline_s/0.5,a,8000,0.02                |                                        | ''
        id,user,time_s,bits,max_delay_s/7,a,0.5,8000,0.02          |                                        | not read: 'id'
        time_s,user,bits,cycles_per_bit,DDL/0.5,a,8000,842,0.02    |                                        | not read: 'cycles_per_bit'
        time_s,user,bits,DDL/0.5,a,8000,0.02                       |                                        | took 'DDL' for seconds
        Time (ms);UE;Size (bytes);Deadline (ms)/500;a;1000;20      |                                        | ''
        0.1,a,9/time_s,user,bits/0.5,a,8000                        | deadline_s: 0.02                       | numbers above the header
        time_s,user,bits,due/0.5,a,8000,20                         | deadline: due, deadline_unit: ms       | ''
        a,1,0.5,0.02                                               | id: 0, size: 1, time: 2, deadline: 3, size_unit: kbyte, deadline_unit: s | ''
        t,user,bits,ddl_s,ok/0.1,b,5,1,0/0.5,a,8000,0.02,1.0       | keep: {ok: 1}                          | ''
        """)
    void tasksComeInAnyColumnsAndUnits(String rows, String options, String said) throws IOException {
        Scenario scenario = read(rows, TASKS + (options == null ? "" : ", " + options) + "}");

        assertThat(scenario.population().workload().arrivals(new Seeds(1, 0), "a", 0))
                .toIterable()
                .containsExactly(new Arrival(0.5, 8000, 0.02));
        List<String> warnings = scenario.population().taskTables().get(0).warnings();
        assertThat(String.join("", warnings)).contains(said);
        assertThat(warnings.isEmpty()).isEqualTo(said.isEmpty());
    }

    @Test
    void theDatesOfTasksCountFromTheEarliest() throws IOException {
        Scenario scenario = read("time,user,bits/2024-05-01 10:00:02.5,a,8/2024-05-01 10:00:00,a,8", TASKS + "}");

        assertThat(scenario.population().taskTables().get(0).byUser().get("a"))
                .extracting(Arrival::timeS)
                .containsExactly(0.0, 2.5);
    }

    /** At 48° N, 0.001° is 111.19 m to the north, or 74.63 m to the east. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        SITE_ID,LATITUDE,LONGITUDE,NAME,ELEVATION/7,48,11,A,520/9,48.001,11.001,B,                  | height_m: 25                  | 9   | 25
        radio,cell,lon,lat/LTE,5,11,48/GSM,5,11,48/NR,5,11.001,48.001                               | keep: {radio: [lte, nr]}      | s1  | 10
        net,cell,lon,lat,height/1,4,13,52,9/1,5,11,48,9/1,6,11.001,48.001,30                        | id: [net, cell], nearest: 2, centre: [48, 11] | 1:6 | 30
        x,y/0,0/74.63,111.19/500,0                                                                  | drop: {x: 100..1000}          | s1  | 10
        """)
    void sitesComeFromATable(String rows, String options, String secondId, double heightM) throws IOException {
        Scenario scenario = read(rows, "stations: {file: t.csv, " + options + "}");

        assertThat(scenario.stations()).hasSize(2);
        assertThat(scenario.stations().get(1).id()).isEqualTo(secondId);
        assertThat(mastM(scenario, 1).distance(new Vector3D(74.63, 111.19, heightM)))
                .isLessThan(0.02);
        assertThat(scenario.files()).containsExactly(folder.resolve("t.csv"));
    }

    @Test
    void sitesKeepTheMapOfTheirUsersWhenAnExportReplacesThose() throws IOException {
        Files.writeString(folder.resolve("users.csv"), "Latitude,Longitude\n48,11\n48,11.001\n");
        Path export = Files.writeString(folder.resolve("export.csv"), "t,x,y\n0,0,0\n1,1,0\n");
        Scenario scenario = read(
                "lat,lon/48.001,11",
                "stations: {file: t.csv, sectors: 3}, users: [{trace: {file: users.csv, offset_m: [5, 0, 0]}}]");
        Node replaced = new TraceScenario(export, List.of(), new MotionKeys())
                .in(scenario.resolved())
                .scenario();

        assertThat(scenario.stations()).extracting(ScenarioStation::id).containsExactly("s0a", "s0b", "s0c");
        assertThat(mastM(scenario, 0).getY()).isCloseTo(111.19, within(0.01));
        assertThat(mastM(new ScenarioReader(new MotionKeys()).read(replaced), 0))
                .isEqualTo(mastM(scenario, 0));
    }

    @Test
    void aTableOfTasksWithoutRowsIsWarnedOf() throws IOException {
        assertThat(read("time_s,user,bits", TASKS + "}").warnings())
                .anyMatch(warning -> warning.contains("t.csv") && warning.contains("holds no task"));
    }

    private static Vector3D mastM(Scenario scenario, int station) {
        return scenario.stations().get(station).position().pose().centreM();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        x,y/3,4/5,6                                       | speedup: 1                                       | 0: 0@3,4,0 > 1@3,4,0 + 1: 0@5,6,0 > 1@5,6,0
        b,3,4/a,5,6                                       | time: none, id: 0, x: 1, y: 2, header: false, delimiter: comma | a: 0@5,6,0 > 1@5,6,0 + b: 0@3,4,0 > 1@3,4,0
        7 30 40 0 0/7 999 0 15 1/7 50 60 30 0             | id: 0, x: 1, y: 2, time: 3, frame_rate: 30, scale_m: 0.5, drop: {4: 1} | 7: 0@15,20,0 > 1@25,30,0
        frame,x (px),y (px)/0,30,40/30,50,60              | frame_rate: 30, scale_m: 0.5                     | 0: 0@15,20,0 > 1@25,30,0
        """)
    void usersStandStillOrComeFromAVideo(String rows, String options, String routes) throws IOException {
        Scenario scenario = read(rows, "users: [{trace: {file: t.csv, " + options + "}}]");

        assertThat(Routes.text(scenario.movers(0).stream()
                        .map(mover -> new Mover(mover.id(), mover.route().during(0, 1)))
                        .toList()))
                .containsExactly(routes.split(" \\+ "));
        assertThat(scenario.users().get(0).motion().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        time_s,user,size_kb/1,a,5          | TASKS}                                      | set workload.size_unit
        time_ms,user,bits,ddl/1,a,5,9      | TASKS}                                      | set workload.deadline_unit
        time_s,user,bits/1,a,5             | TASKS, lat: 1}                              | workload.lat: unknown key
        time_s,user,bits/1,a,5             | TASKS, keep: {usr: a}}                      | workload.keep: there is no column 'usr'
        time_s,user,bits/1,a,5             | TASKS, drop: {user: a}}                     | leave none of the 1 rows
        id,lat,lon/1,48,11/1,48,12         | stations: {file: t.csv}                     | t.csv:3: the id '1' comes twice; set stations.id
        id,x,y/a,0,0/b,9,0/Total,9,0       | stations: {file: t.csv}                     | t.csv:4: the row 'Total' seems to sum up the others
        lat,lon/48,11/11,48                | stations: {file: t.csv}                     | the site 's1' is
        zeit,x,y/0,3,4/1,5,6               | users: [{trace: t.csv}]                     | found no column for time
        id,x,y/a,3,4/a,5,6                 | users: [{trace: t.csv}]                     | set trace.time if users move
        x,y/0,0                            | stations: [{lat: 48, lon: 11, height_m: 9}] | stations.0.lat: unknown key; did you mean 'latitude_deg'
        x,y/0,0                            | station: {lon: 11}, radio: {propagation: umi} | station.lon: unknown key; did you mean 'longitude_deg'
        """)
    void aFaultNamesItsCauseAndTheOptionThatMendsIt(String rows, String yaml, String message) {
        assertThatThrownBy(() -> read(rows, yaml.replace("TASKS", TASKS))).hasMessageContaining(message);
    }
}
