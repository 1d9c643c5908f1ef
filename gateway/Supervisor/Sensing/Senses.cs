namespace LiftControl.Supervision;

/// <summary>All that the gateway's guard sees.</summary>
internal sealed record Senses(ColumnLinks Links, SlabShape Shape, RodForces Forces, Gauges Gauges, WireLedger Wires, LoadChange LoadChange);
