// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ICardPacks} from "../../../../contracts/interfaces/ICardPacks.sol";
import {OpeningStage} from "../../../../contracts/packs/PackTypes.sol";
import {vm} from "../../support/Vm.sol";
import {ArbSysStandIn, HistoryStandIn, standInHash} from "./Doubles.sol";
import {BOOSTER, PacksFixture} from "./PacksFixture.sol";

/// @notice Where an opening's hash comes from on each kind of chain, and how long it lasts.
contract PackHashesTest is PacksFixture {
    address private constant HISTORY = 0x0000F90827F1C53a10cb7A02335B175320002935;
    ArbSysStandIn private constant ARB_SYS = ArbSysStandIn(address(0x64));
    uint256 private constant ARB_BLOCK = 400_000_000;

    function setUp() public override {
        super.setUp();
        vm.etch(HISTORY, "");
    }

    function test_AHashLasts256Blocks() public {
        _open(BOOSTER, 4);
        _pass(256);
        _assertDrawnFrom(blockhash(1_000));
        _pass(1);
        _assertExpired();
    }

    function test_WithEip2935ItLasts8191() public {
        _open(BOOSTER, 4);
        _pass(8_191);
        vm.etch(HISTORY, type(HistoryStandIn).runtimeCode);
        _assertDrawnFrom(standInHash(1_000));
        vm.etch(HISTORY, "");
        _pass(1);
        vm.etch(HISTORY, type(HistoryStandIn).runtimeCode);
        _assertExpired();
    }

    function testFuzz_StarvingTheHistoryOfGasIsNoExpiry(uint16 gasLimit) public {
        _open(BOOSTER, 4);
        collection.setMinter(address(packs), false);
        _pass(300);
        vm.etch(HISTORY, type(HistoryStandIn).runtimeCode);
        try packs.reveal{gas: uint256(gasLimit) * 3}(0) {
            vm.assertTrue(packs.getOpening(0).stage == OpeningStage.Drawn);
        } catch {
            vm.assertTrue(packs.getOpening(0).stage == OpeningStage.Opened);
        }
        _assertDrawnFrom(standInHash(1_000));
    }

    function test_ArbitrumGoesByItsOwnBlocks() public {
        _openOnArbitrum();
        _pass(5);
        _expectError(ICardPacks.RevealTooEarly.selector, abi.encode(ARB_BLOCK));
        packs.reveal(0);

        ARB_SYS.roll(ARB_BLOCK + 1);
        _assertDrawnFrom(standInHash(ARB_BLOCK));
        ARB_SYS.roll(ARB_BLOCK + 256);
        _assertDrawnFrom(standInHash(ARB_BLOCK));
        ARB_SYS.roll(ARB_BLOCK + 257);
        _assertExpired();
    }

    function test_ArbitrumsHistoryLasts393168Blocks() public {
        _openOnArbitrum();
        vm.etch(HISTORY, type(HistoryStandIn).runtimeCode);
        ARB_SYS.roll(ARB_BLOCK + 393_168);
        _assertDrawnFrom(standInHash(ARB_BLOCK));
        ARB_SYS.roll(ARB_BLOCK + 393_169);
        _assertExpired();
    }

    function _openOnArbitrum() private {
        vm.etch(address(ARB_SYS), type(ArbSysStandIn).runtimeCode);
        ARB_SYS.roll(ARB_BLOCK);
        _open(BOOSTER, 4);
    }

    function _assertDrawnFrom(bytes32 hash) private view {
        vm.assertEq(abi.encode(packs.previewDraw(0)), abi.encode(_expectedPicks(0, hash)));
    }

    function _assertExpired() private view {
        vm.assertEq(abi.encode(packs.previewDraw(0)), abi.encode(_repeat(1, 20)));
    }
}
