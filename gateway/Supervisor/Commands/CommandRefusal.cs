using LiftControl.Core;

namespace LiftControl.Supervision;

/// <summary>Why a command is not carried out: a code for programs, and a reason for people.</summary>
internal sealed record CommandRefusal(RefusalCode Code, Phrase Reason);
