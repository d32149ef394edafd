// Samples ns-3's 3GPP channel as peer.yaml makes slewsim do: UMi at 28 GHz, a 2 x 2 array, eight walkers, every 10 ms for 300 s.
// Its argument is how many milliseconds pass before the clusters are renewed; 0 freezes them. It prints the mean gain in dB.
#include <ns3/antenna-module.h>
#include <ns3/core-module.h>
#include <ns3/mobility-module.h>
#include <ns3/network-module.h>
#include <ns3/propagation-module.h>
#include <ns3/spectrum-module.h>

#include <cmath>
#include <iostream>
#include <string>
#include <vector>

using namespace ns3;

namespace {

constexpr double kCarrierHz = 28e9;
constexpr int kWalkers = 8;
constexpr int kSamples = 30000;

struct End {
    Ptr<MobilityModel> mobility;
    Ptr<PhasedArrayModel> array;
};

End Place(Ptr<MobilityModel> mobility, unsigned side) {
    CreateObject<Node>()->AggregateObject(mobility);
    auto array = CreateObjectWithAttributes<UniformPlanarArray>("NumRows", UintegerValue(side), "NumColumns", UintegerValue(side));
    array->SetBeamformingVector(array->GetBeamformingVector(Angles(0, M_PI / 2)));
    return {mobility, array};
}

End Walker() {
    auto street = CreateObjectWithAttributes<RandomRectanglePositionAllocator>(
        "X", StringValue("ns3::UniformRandomVariable[Min=10|Max=60]"),
        "Y", StringValue("ns3::UniformRandomVariable[Min=-40|Max=40]"),
        "Z", DoubleValue(1.5));
    auto walk = CreateObjectWithAttributes<RandomWaypointMobilityModel>(
        "Speed", StringValue("ns3::ConstantRandomVariable[Constant=1.4]"),
        "Pause", StringValue("ns3::ConstantRandomVariable[Constant=0]"),
        "PositionAllocator", PointerValue(street));
    walk->SetPosition(street->GetNext());
    return Place(walk, 1);
}

}  // namespace

int main(int argc, char* argv[]) {
    if (argc != 2) {
        std::cerr << "usage: channel RENEWAL_MS\n";
        return 2;
    }
    const TimeValue renewal(MilliSeconds(std::stoi(argv[1])));
    Config::SetDefault("ns3::ThreeGppChannelModel::UpdatePeriod", renewal);
    Config::SetDefault("ns3::ThreeGppChannelConditionModel::UpdatePeriod", renewal);

    auto sight = CreateObject<ThreeGppUmiStreetCanyonChannelConditionModel>();
    auto loss = CreateObjectWithAttributes<ThreeGppUmiStreetCanyonPropagationLossModel>("Frequency", DoubleValue(kCarrierHz));
    loss->SetChannelConditionModel(sight);
    auto fading = CreateObject<ThreeGppSpectrumPropagationLossModel>();
    fading->SetChannelModelAttribute("Frequency", DoubleValue(kCarrierHz));
    fading->SetChannelModelAttribute("Scenario", StringValue("UMi-StreetCanyon"));
    fading->SetChannelModelAttribute("ChannelConditionModel", PointerValue(sight));

    const End station = Place(CreateObject<ConstantPositionMobilityModel>(), 2);
    station.mobility->SetPosition(Vector(0, 0, 10));
    std::vector<End> walkers;
    for (int i = 0; i < kWalkers; i++) {
        walkers.push_back(Walker());
    }

    // One frequency bin, since slewsim's channel is flat.
    auto signal = Create<SpectrumSignalParameters>();
    signal->psd = Create<SpectrumValue>(Create<SpectrumModel>(Bands{{kCarrierHz - 5e6, kCarrierHz, kCarrierHz + 5e6}}));
    *signal->psd = 1;

    double sumDb = 0;
    for (int n = 0; n < kSamples; n++) {
        Simulator::Stop(MilliSeconds(10));
        Simulator::Run();
        for (const End& walker : walkers) {
            auto faded = fading->CalcRxPowerSpectralDensity(signal, walker.mobility, station.mobility, walker.array, station.array);
            sumDb += loss->CalcRxPower(10 * std::log10(Sum(*faded)), walker.mobility, station.mobility);
        }
    }
    Simulator::Destroy();
    std::cout << sumDb / (kSamples * kWalkers) << "\n";
}
