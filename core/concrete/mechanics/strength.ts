import { findRootFast } from "../../numerics/roots.ts";
import { concreteBranches, type Conventions, type Materials, PLAIN_CONVENTIONS } from "./materials.ts";
import { Resultant } from "./resultant.ts";
import { effectiveDepth, referenceDepth, requireSteel, type Section } from "./section.ts";

/** A plane of strain, `topStrain − curvature·depth`, and the forces that it holds. */
export class SectionState {
  axial = NaN;
  /** About the reference axis. Near the ends of the range of N it is negative if the steel is not symmetric. */
  moment = NaN;
  /** In 1/mm. */
  curvature = NaN;
  topStrain = NaN;

  /** From the top; infinite under a uniform strain. */
  get neutralAxis(): number {
    return this.topStrain / this.curvature;
  }

  strainAt(depth: number): number {
    return this.topStrain - this.curvature * depth;
  }
}

/** The shallowest neutral axis that is tried, over the height. */
const SHALLOWEST = 1e-9;

/** The ultimate force is kept at this many steps of the neutral axis, between two of which a root is quickly found. */
const RUNGS = 256;

const shareAt = (rung: number): number => Math.max(SHALLOWEST, rung / RUNGS);

/**
 * States of a section whose top is the more compressed face, by strain compatibility; for the other sense, make one of
 * the `mirrored` section. Each method gives nothing where the state does not exist at that axial force, and otherwise
 * fills and returns `into`: pass the same one to allocate nothing.
 */
export class SectionStrength {
  readonly section: Section;
  readonly materials: Materials;
  readonly conventions: Conventions;
  readonly axisDepth: number;
  readonly effectiveDepth: number;
  readonly yieldStrain: number;
  readonly crackingStrain: number;
  /** Pure tension and pure compression. */
  readonly leastAxial: number;
  readonly greatestAxial: number;
  readonly resultant: Resultant;
  /** With the concrete's tension, whatever the conventions. */
  readonly uncracked: Resultant;
  #active: Resultant;
  #rungs?: Float64Array;
  #axial = NaN;
  #pivotDepth = NaN;
  #pivotStrain = NaN;
  #curvature = NaN;

  constructor(section: Section, materials: Materials, conventions = PLAIN_CONVENTIONS) {
    requireSteel(section);
    const { steelModulus, yieldStrength, concreteModulus, tensileStrength } = materials;
    const { axis, deductsBars, ultimateStrain } = conventions;
    this.section = section;
    this.materials = materials;
    this.conventions = conventions;
    this.axisDepth = referenceDepth(section, axis, steelModulus / concreteModulus - Number(deductsBars));
    this.effectiveDepth = effectiveDepth(section);
    this.yieldStrain = yieldStrength / steelModulus;
    this.crackingStrain = tensileStrength / concreteModulus;
    const resultantOf = (own: Conventions): Resultant => {
      const concrete = concreteBranches(materials, own);
      return new Resultant(section, { concrete, steelModulus, yieldStrength, deductsBars }, this.axisDepth);
    };
    this.resultant = this.#active = resultantOf(conventions);
    this.uncracked = resultantOf({ ...conventions, countsTension: true });
    this.leastAxial = this.stateOf(-1, 0).axial;
    this.greatestAxial = this.stateOf(ultimateStrain, 0).axial;
  }

  stateOf(topStrain: number, curvature: number, into = new SectionState(), resultant = this.resultant): SectionState {
    resultant.sum(topStrain, curvature);
    into.axial = resultant.axial;
    into.moment = resultant.moment;
    into.curvature = curvature;
    into.topStrain = topStrain;
    return into;
  }

  /**
   * The top crushes, whether or not the steel has yielded. With the "block" curve and `deductsBars` together, the force
   * drops where the block's edge passes a bar, and this gives any one of the states there.
   */
  ultimate(axial: number, into?: SectionState): SectionState | undefined {
    this.#axial = axial;
    let low = 0;
    let high = RUNGS;
    if (!(this.#axialAt(low) <= axial && this.#axialAt(high) >= axial)) return undefined;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#axialAt(middle) < axial) low = middle;
      else high = middle;
    }
    const [atLow, atHigh] = [this.#axialAt(low) - axial, this.#axialAt(high) - axial];
    return this.crushedAt(findRootFast(this.#crushing, shareAt(low), shareAt(high), atLow, atHigh), into);
  }

  /** The ultimate state with x / (x + h) = `share`: from pure tension at 0 to pure compression at 1. */
  crushedAt(share: number, into?: SectionState): SectionState {
    return this.stateOf(this.conventions.ultimateStrain, this.#crushingCurvature(Math.max(share, SHALLOWEST)), into);
  }

  /** The lowest steel yields as the top crushes. */
  balanced(into?: SectionState): SectionState {
    const { ultimateStrain } = this.conventions;
    return this.stateOf(ultimateStrain, (ultimateStrain + this.yieldStrain) / this.effectiveDepth, into);
  }

  /** The lowest steel yields in tension. There is none above the balanced force. */
  yielding(axial: number, into?: SectionState): SectionState | undefined {
    return this.#pivoted(this.resultant, this.effectiveDepth, -this.yieldStrain, axial, into);
  }

  /** The bottom face reaches the tensile strength. */
  cracking(axial: number, into?: SectionState): SectionState | undefined {
    return this.#pivoted(this.uncracked, this.section.height, -this.crackingStrain, axial, into);
  }

  /** A point of the moment–curvature curve. The section stays uncracked for as long as that is in equilibrium. */
  atCurvature(axial: number, curvature: number, into?: SectionState): SectionState | undefined {
    const { ultimateStrain, countsTension } = this.conventions;
    this.#axial = axial;
    this.#curvature = curvature;
    const cracks = Math.min(curvature * this.section.height - this.crackingStrain, ultimateStrain);
    let top = countsTension ? this.#root(this.#sliding, cracks, ultimateStrain) : NaN;
    if (Number.isNaN(top)) top = this.#root(this.#sliding, -this.yieldStrain, countsTension ? cracks : ultimateStrain);
    return Number.isNaN(top) ? undefined : this.stateOf(top, curvature, into);
  }

  #pivoted(
    own: Resultant,
    depth: number,
    strain: number,
    axial: number,
    into?: SectionState,
  ): SectionState | undefined {
    this.#active = own;
    this.#axial = axial;
    this.#pivotDepth = depth;
    this.#pivotStrain = strain;
    const top = this.#root(this.#turning, strain, this.conventions.ultimateStrain);
    return Number.isNaN(top) ? undefined : this.stateOf(top, (top - strain) / depth, into, own);
  }

  /** NaN unless the excess force rises through zero. */
  #root(excess: (at: number) => number, low: number, high: number): number {
    const atLow = excess(low);
    const atHigh = excess(high);
    return atLow <= 0 && atHigh >= 0 ? findRootFast(excess, low, high, atLow, atHigh) : NaN;
  }

  #axialAt(rung: number): number {
    const known = (this.#rungs ??= new Float64Array(RUNGS + 1).fill(NaN));
    if (Number.isNaN(known[rung])) known[rung] = this.crushedAt(shareAt(rung)).axial;
    return known[rung];
  }

  #crushingCurvature(share: number): number {
    return (this.conventions.ultimateStrain * (1 - share)) / (share * this.section.height);
  }

  readonly #crushing = (share: number): number =>
    this.resultant.sum(this.conventions.ultimateStrain, this.#crushingCurvature(share)).axial - this.#axial;

  readonly #turning = (top: number): number =>
    this.#active.sum(top, (top - this.#pivotStrain) / this.#pivotDepth).axial - this.#axial;

  readonly #sliding = (top: number): number => this.resultant.sum(top, this.#curvature).axial - this.#axial;
}
