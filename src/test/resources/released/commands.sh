# The shell commands of the release's manual, word for word. Those that need Maven, pip, Spark, DESMO-J or the
# benchmarks are left out, as are those that only redraw a shipped study, and those that name a file of the reader's.

# README.md
./slewsim run scenarios/walkers.yaml    # builds on first use; open the report.html that it names

# docs/antennas.md
./slewsim run --pattern examples/patterns/Column.java
./slewsim link paper --pattern examples/patterns/Column.java --plot cuts

# docs/compare.md
./slewsim compare scenarios/crowd.yaml --policies recommended
./slewsim compare scenarios/crowd.yaml --policies static,dynamic,saho \
    --vary actuator.speed_deg_s=360..6000:5:log --replications 20

# docs/hosts.md
java -cp target/slewsim.jar examples/library/src/main/java/SsjHost.java

# docs/install.md
java -jar slewsim.jar run                               # run the paper's setting
java -jar slewsim.jar init                              # write a commented scenario.yaml to start from
java -jar slewsim.jar init --list                       # list the shipped scenarios
java -jar slewsim.jar run junction                      # run one of them by its name
java -jar slewsim.jar init mine.yaml --from junction    # make a copy to edit, with its traces
java -jar slewsim.jar init MyPolicy.java                # write a policy to start from

# docs/link.md
./slewsim link scenarios/street-mmwave.yaml --at 0,10
./slewsim link scenarios/street-mmwave.yaml --pattern examples/patterns/Column.java --plot plots/pattern-cuts --force
./slewsim init MyPattern.java --kind pattern            # or --kind propagation
./slewsim run scenarios/street-mmwave.yaml --pattern MyPattern.java
./slewsim compare scenarios/street-mmwave.yaml --pattern MyPattern.java --vary array.pattern=3gpp,my_pattern

# docs/logging.md
./slewsim compare scenarios/walkers.yaml --policies fixed,static --replications 2 --out study -v

# docs/lookahead.md
./slewsim compare scenarios/street-mmwave.yaml --policies recommended --metric geometric_mean_rate_bps

# docs/offloading.md
./slewsim compare scenarios/studies/deadlines.yaml --set duration_s=40 --vary actuator.speed_deg_s=2000 \
    --vary objective=deadlines,sum_rate --policies fixed,static,dynamic,saho,guarded,lookahead --replications 1

# docs/own-policy.md
./slewsim init MyPolicy.java
./slewsim run walkers --policy MyPolicy.java
./slewsim compare walkers --policies saho,MyPolicy.java
./slewsim policies examples/policies/Patient.java     # lists every policy, with its options
./slewsim run walkers --policy examples/policies/Patient.java --set policy.gain=0.1
./slewsim compare walkers --policies examples/policies/Patient.java --vary policy.gain=0,0.05,0.2
javac -cp slewsim.jar -d classes src/lab/*.java
mkdir -p classes/META-INF/services plugins
echo lab.Mine > classes/META-INF/services/slewsim.policy.PolicyProvider
jar cf plugins/mine.jar -C classes .
java -jar slewsim.jar policies --plugins plugins

# docs/paper.md
./slewsim compare scenarios/paper.yaml --policies fixed,static --replications 2000 --set policy.search=paper \
    --set duration_s=1 --set actuator.speed_deg_s=.inf --set array.directivity=8

# docs/policies.md
./slewsim compare scenarios/walkers.yaml --policies static,dynamic,saho,guarded,staggered \
    --vary actuator.speed_deg_s=60,120,360,720,1500,6000,20000 --replications 40

# docs/propagation.md
./slewsim run --propagation MyModel.java

# docs/report.md
./slewsim run scenarios/switching.yaml --out results/switching      # then open results/switching/report.html
./slewsim run scenarios/switching.yaml --replay 15:30               # keep only these seconds in the replay
./slewsim run scenarios/switching.yaml --no-report --out results/a  # write only the data
./slewsim report results/a                                          # draw it later, or again
SLEWSIM_JAVA_OPTS=-Xmx256m ./slewsim run --policy fixed --set duration_s=1e6 --set radio.fading=none \
  --set array.rows=2 --set array.columns=2 --set 'users=[{count: 2, mobility: {model: random_waypoint, speed_m_s: 1.4}}]'
./slewsim compare scenarios/crowd.yaml --policies static,dynamic,staggered --replications 5 \
    --vary actuator.speed_deg_s=360,1000,1500,12000

# docs/results.md
./slewsim run scenarios/walkers.yaml --policy static --out results/first
./slewsim run walkers --out first
cp sketch.png first/latency.png
./slewsim run walkers --out first --force --set seed=2    # new results; your latency.png stays

# docs/scenarios.md
./slewsim run scenarios/walkers.yaml --set actuator.speed_deg_s=720 --set users.0.count=8 --set policy.order=listed

# docs/traces.md
./slewsim trace traces/drones.csv                       # a summary: format, columns, units, users, times, area, speeds
./slewsim trace traces/drones.csv --at 30,60            # the positions at these times of the file
./slewsim run --trace traces/junction.fcd.xml.gz --set trace.height_m=1.5
./slewsim run scenarios/junction-trace.yaml
./slewsim run --trace traces/junction.fcd.xml.gz --like street-mmwave    # or macro-cell, drone-corridor
./slewsim trace scenarios/walkers.yaml --out walkers.csv
./slewsim run scenarios/walkers.yaml --trace walkers.csv

# docs/tutorial.md
./slewsim trace traces/junction.fcd.xml.gz
./slewsim run --trace traces/junction.fcd.xml.gz --like scenarios/street-mmwave.yaml \
    --policy lookahead --set duration_s=30 --set array.rf_chain_power_w=0.2 --out results/first
cp results/first/scenario.yaml results/junction.yaml
cat >> results/junction.yaml <<'EOF'
study:
  metric: geometric_mean_rate_bps
  policies:
    - {name: best_fixed, label: best_fixed, set: {actuator.mount: none}}
    - {name: fixed, label: fixed, set: {actuator.mount: none}}
    - lookahead
    - name: fixed
      label: digital 6x6
      set:
        actuator.mount: none
        array.columns: 6
        array.rows: 6
        array.spacing_wavelengths: 0.5
        array.pattern: {model: 3gpp, beamwidth_deg: 90, peak_dbi: 5.2}
EOF
./slewsim compare results/junction.yaml --out results/junction
./slewsim compare results/junction.yaml --out results/junction --metric bits_per_joule
