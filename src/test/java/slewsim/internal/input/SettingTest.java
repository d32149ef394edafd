package slewsim.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
    private static Node yaml(String text) {
        return Yaml.parse(text, Place.option("s.yaml"));
    }

    private static Node apply(String document, String assignment) {
        return Setting.parse("--set", assignment).applyTo(yaml(document), yaml("users: [{count: 4}]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                  | a.b=[1, 2]        | {a: {b: [1, 2]}}
            {a: {b: 1, c: 2}}   | a.b=null          | {a: {c: 2}}
            {policy: saho}      | policy.fit=0.5    | {policy: {name: saho, fit: 0.5}}
            {}                  | users.0.id=p      | {users: [{count: 4, id: p}]}
            {users: [{id: a}]}  | users.1.id=b      | {users: [{id: a}, {id: b}]}
            {users: [a, b]}     | users.0=null      | {users: [b]}
            """)
    void changesOneKey(String document, String assignment, String expected) {
        assertThat(YamlWriter.write(apply(document, assignment))).isEqualTo(YamlWriter.write(yaml(expected)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed            | expected KEY=VALUE
            a..b=1          | expected a key
            users.count=2   | users is a list; pick an item by its number, as in users.0.count
            users.5.id=a    | users has 1 items
            seed.low=1      | seed is a single value here
            """)
    void blamesTheOption(String assignment, String cause) {
        assertThatThrownBy(() -> apply("{seed: 1, users: [{}]}", assignment))
                .hasMessageStartingWith("--set " + assignment + ": " + cause);
    }
}
