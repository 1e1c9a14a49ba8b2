import { OWN_AT } from '@hatfield/noise-core/assembly/constants';
import { TABLE_LENGTH } from '../../src/simplex-noise/constants';

// The tables as `packTables` lays them out.

export const ORDER_AT = OWN_AT;
export const GRADIENTS_AT = OWN_AT + TABLE_LENGTH;
/** The two bits of an f32 that a gradient's byte holds for each component. */
export const COMPONENT_BITS: i32 = 0b11 << 30;
/** Those bits stand for ±2, where the gradient has ±1. */
export const COMPONENT_SIZE: f64 = 2;
