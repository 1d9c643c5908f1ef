using LiftControl.Core;
using LiftControl.Core.Sites;

namespace LiftControl.Supervision;

/// <summary>Each chore as the statement that a person puts their name to.</summary>
internal static class ChoreWording
{
    public static Phrase Of(Duty duty, LiftingUnit unit)
    {
        (string slabs, string? id) = (unit.SlabNames, duty.Column);
        return duty.Chore switch
        {
            Chore.Briefing => new("The lifting plan is written and the crew is briefed.", "已编制提升方案并完成技术交底。"),
            Chore.Materials => new("Pins, shims and wedges are at hand.", "承重销、垫片和楔块已备齐。"),
            Chore.Surveyed => new("The columns are numbered and plumbed, and the drift marks are set.", "各柱已编号并测量垂直度，水平位移基准点已设置。"),
            Chore.DatumMarks => new($"{slabs} has its datum mark at every column, to 2 mm.", $"{slabs} 已在每根柱位划出基准线，偏差不超过 2 mm。"),
            Chore.Clearance => new("The gaps between slab and columns are clear.", "板柱间空隙内无障碍物。"),
            Chore.Equipment => new("Jacks, rods and couplers are inspected.", "提升机、吊杆和套筒已检查。"),
            Chore.SlabStrength => new($"{slabs} has reached its design strength.", $"{slabs} 的混凝土已达到设计强度。"),
            Chore.ColumnStrength => new("The columns' concrete is strong enough to lift on.", "柱混凝土强度满足提升要求。"),
            Chore.NobodyUnder => new("Nobody is under the slab.", "板下无人。"),
            Chore.Nudged => new($"{id}'s own screw ran up, then down, and its draw-wire was pulled.", $"{id} 本柱丝杆先升后降，拉线已拉动。"),
            Chore.JacksClimbed => new($"The jacks hang on their pins at {unit.Model.Step.JacksAtM:0.00} m.",
                $"提升机已悬挂在 {unit.Model.Step.JacksAtM:0.00} m 处的承重销上。"),
            Chore.RodsAttached => new(
                $"The rods are on {slabs}, which is {unit.LowestSlab.RiseMm.Max():0} mm above where it was cast, "
                    + "and nothing holds it down.",
                $"吊杆已挂在 {slabs} 上；该板高出浇筑位置 {unit.LowestSlab.RiseMm.Max():0} mm，且无任何约束。"),
            Chore.SensorsAnchored => new($"The draw-wires are anchored at the datum marks of {slabs}.", $"拉线已固定在 {slabs} 的基准点上。"),
            Chore.Eased => new($"{slabs} has been eased off its bed with wedges, and the wedges are out.", $"已用楔块使 {slabs} 脱离胎模，楔块已取出。"),
            Chore.Pin => Pin(id!, unit),
            Chore.PinsOut => new("This stroke's pins are all out again.", "本行程的承重销已全部抽出。"),
            Chore.Wedged => new($"{slabs} is wedged at every column.", $"{slabs} 已与各柱楔紧。"),
            Chore.WedgesOut when unit.State.Stroke is { Braced: true } =>
                new($"No wedge or prop holds {slabs} any more.", $"{slabs} 的楔块和支撑已全部拆除。"),
            Chore.WedgesOut or Chore.Unwedged => new($"The wedges of {slabs} are all out again.", $"{slabs} 的楔块已全部拆除。"),
            Chore.Untied => new($"The ties of {slabs} to the core are undone.", $"{slabs} 与筒体的连接已拆除。"),
            Chore.Secured => new($"Everyone is clear, and {slabs} is wedged and propped.", $"人员已撤离，{slabs} 已楔紧并支撑。"),
            Chore.Inspected => new("What the alarm names has been looked at, and put right.", "已按报警提示检查并处理。"),
            Chore.EngineerAgreed =>
                new("As the engineer, I have found why it kept tripping, and it may be lifted further.", "本人作为工程师已查明反复跳停的原因，同意继续提升。"),
            Chore.RodsReleased => new("The rods are released.", "吊杆已卸下。"),
            Chore.Tied => new($"{slabs} is tied to the core.", $"{slabs} 已与筒体可靠连接。"),
            Chore.Fixed when unit.Step is FixStep { Joint: Joint.Cap } => new($"The caps under {slabs} are cast.", $"{slabs} 的柱帽已浇筑。"),
            Chore.Fixed => new($"{slabs} is welded to every column.", $"{slabs} 已与各柱焊接牢固。"),
            Chore.CapStrength => new("The caps have reached their strength.", "柱帽混凝土已达到规定强度。"),
            Chore.PositionChecked =>
                new("The slab has been checked against its datum marks, and nothing else holds it.", "已按基准线核对楼板位置，且无其他物体托住楼板。"),
            _ => throw new ArgumentOutOfRangeException(nameof(duty), duty.Chore, "A chore needs its words."),
        };
    }

    private static Phrase Pin(string id, LiftingUnit unit)
    {
        if (unit.State.Pins.ShimsMm?[unit.IndexOf(id)] is not { } platesMm)
            return new($"{id}'s pin is in.", $"{id} 承重销已穿好。");
        string plates = string.Join(" + ", platesMm);
        return platesMm.IsEmpty
            ? new($"{id}'s pin is in, with no shims.", $"{id} 承重销已穿好，不放垫片。")
            : new($"{id}'s pin is in, with shims of {plates} mm.", $"{id} 承重销已穿好，垫片 {plates} mm。");
    }
}
