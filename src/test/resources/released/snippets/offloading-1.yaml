frame_s: 0.005
objective: deadlines
device: {mean_power_w: 0.5, max_power_w: 0.2, max_cpu_hz: 1.5e9, cycles_per_bit: 500}
workload: {model: bursty, tasks_per_s: 20, on_s: 0.5, off_s: 1.5, task_bits: 4e4, deadline_s: [0.02, 0.1]}
edge: {cpu_hz: 3e9}
