// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {DropKind, DropTerms, Payment} from "../../../contracts/drops/DropTypes.sol";
import {ICardDrops} from "../../../contracts/interfaces/ICardDrops.sol";
import {ALICE} from "../collection/support/Fixture.sol";
import {vm} from "../support/Vm.sol";
import {DropsFixture, PAYOUT} from "./support/DropsFixture.sol";
import {Quirk, QuirkyToken} from "./support/QuirkyToken.sol";
import {Reentrant} from "./support/Reentrant.sol";

/// @notice Alice claims two cards at 500 each, and could pay far more.
contract PaymentsTest is DropsFixture {
    address private constant COIN = address(0);
    uint256 private constant COST = 1000;
    uint256 private constant WEALTH = 1 ether;

    QuirkyToken private _token;

    function setUp() public override {
        super.setUp();
        vm.deal(ALICE, WEALTH);
        _token = new QuirkyToken();
        _fund(_token);
    }

    function test_CoinsGoStraightToThePayoutAddress() public {
        _sell(COIN, PAYOUT);
        _buy(Payment(COIN, COST), COST);
        vm.assertEq(PAYOUT.balance, COST);
        vm.assertEq(address(drops).balance, 0);
    }

    function testFuzz_RefusesAnyOtherValue(uint16 sent) public {
        vm.assume(sent != COST);
        _sell(COIN, PAYOUT);
        _expectError(ICardDrops.WrongValue.selector, abi.encode(sent, COST));
        _buy(Payment(COIN, COST), sent);
    }

    function test_RefusesCoinsSentWithAFreeClaim() public {
        _create(_terms(DropKind.Open));
        _expectError(ICardDrops.WrongValue.selector, abi.encode(1, 0));
        _buy(_free(), 1);
    }

    function test_RefusesCoinsSentWithATokenPayment() public {
        _sell(address(_token), PAYOUT);
        _expectError(ICardDrops.WrongValue.selector, abi.encode(COST, 0));
        _buy(Payment(address(_token), COST), COST);
    }

    function test_RefusesCoinsSentForNothing() public {
        vm.prank(ALICE);
        (bool isAccepted, ) = address(drops).call{value: 1}("");
        vm.assertFalse(isAccepted);
    }

    function test_TakesNothingButWhatTheClaimerAgreedToWhateverTheAllowance() public {
        _sell(address(_token), PAYOUT);
        Payment[3] memory shown = [_free(), Payment(address(_token), COST - 1), Payment(PAYOUT, COST)];
        for (uint256 i; i < shown.length; ++i) {
            _expectError(ICardDrops.WrongPayment.selector, abi.encode(_token, COST));
            _buy(shown[i], 0);
        }
    }

    function test_APayoutAddressThatRefusesCoinsUndoesTheClaim() public {
        _sell(COIN, address(this));
        _expectError(ICardDrops.PayoutRefused.selector, abi.encode(this));
        _buy(Payment(COIN, COST), COST);
    }

    function test_TokensGoStraightToThePayoutAddress() public {
        _buyWithToken(Quirk.None, "");
        _assertPaidInToken();
    }

    function test_AcceptsATokenThatReturnsNothing() public {
        _buyWithToken(Quirk.ReturnsNothing, "");
        _assertPaidInToken();
    }

    function test_RefusesATokenThatReturnsFalse() public {
        _buyWithToken(
            Quirk.ReturnsFalse,
            abi.encodeWithSelector(ICardDrops.TokenTransferFailed.selector, _token)
        );
    }

    function test_RefusesATokenThatOnlySaysItPaid() public {
        _buyWithToken(Quirk.ReturnsTrueAndDoesNothing, _inexact(0, 0));
    }

    function test_RefusesATokenThatKeepsAFee() public {
        _buyWithToken(Quirk.FeeFromRecipient, _inexact(COST, COST - 10));
    }

    function test_RefusesATokenThatChargesAFeeOnTop() public {
        _buyWithToken(Quirk.FeeFromSender, _inexact(COST + 10, COST));
    }

    function test_RefusesAClaimerWhoHasNotApproved() public {
        vm.prank(ALICE);
        _token.approve(address(drops), 0);
        _buyWithToken(Quirk.None, abi.encodeWithSelector(ICardDrops.TokenTransferFailed.selector, _token));
    }

    function test_ThePayoutAddressMayClaimToo() public {
        _sell(address(_token), ALICE);
        _buy(Payment(address(_token), COST), 0);
        vm.assertEq(collection.balanceOf(ALICE), 2);
        vm.assertEq(_token.balanceOf(ALICE), WEALTH);
    }

    function test_ThePayoutAddressCannotReenter() public {
        Reentrant payout = new Reentrant();
        _sell(COIN, address(payout));
        _assertNoReentry(payout, Payment(COIN, COST), COST);
    }

    function test_TheTokenCannotReenter() public {
        Reentrant token = new Reentrant();
        _fund(token);
        _sell(address(token), PAYOUT);
        _assertNoReentry(token, Payment(address(token), COST), 0);
    }

    /// @dev Tries each way in, during a claim each. The first would mint from a free drop if it got through.
    function _assertNoReentry(Reentrant reentrant, Payment memory payment, uint256 value) private {
        address target = address(collection);
        uint256 freeDrop = _create(_terms(DropKind.Open));
        bytes32[] memory proof;
        bytes[4] memory calls = [
            abi.encodeCall(drops.claim, (target, freeDrop, 1, _free())),
            abi.encodeCall(drops.claimWithProof, (target, 0, 1, proof, payment)),
            abi.encodeCall(drops.claimWithLink, (target, 0, ALICE, "", proof, payment)),
            abi.encodeCall(drops.claimWithCards, (target, 0, _ids(0), payment))
        ];
        for (uint256 i; i < calls.length; ++i) {
            reentrant.aim(address(drops), calls[i]);
            _buy(payment, value);
            vm.assertEq(
                bytes4(reentrant.answer()),
                ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector
            );
            vm.assertEq(collection.totalSupply(), 2 * (i + 1));
        }
    }

    function _fund(QuirkyToken token) private {
        token.mint(ALICE, WEALTH);
        vm.prank(ALICE);
        token.approve(address(drops), WEALTH);
    }

    function _sell(address currency, address payout) private {
        DropTerms memory terms = _terms(DropKind.Open);
        (terms.total, terms.perWallet) = (100, 100);
        (terms.price, terms.currency, terms.payout) = (500, currency, payout);
        _create(terms);
    }

    function _buy(Payment memory payment, uint256 value) private {
        vm.prank(ALICE);
        drops.claim{value: value}(address(collection), 0, 2, payment);
    }

    /// @dev It must fail with `refusal`, if one is given.
    function _buyWithToken(Quirk quirk, bytes memory refusal) private {
        _token.setQuirk(quirk);
        _sell(address(_token), PAYOUT);
        if (refusal.length > 0) vm.expectRevert(refusal);
        _buy(Payment(address(_token), COST), 0);
    }

    function _assertPaidInToken() private view {
        vm.assertEq(collection.balanceOf(ALICE), 2);
        vm.assertEq(_token.balanceOf(ALICE), WEALTH - COST);
        vm.assertEq(_token.balanceOf(PAYOUT), COST);
    }

    function _inexact(uint256 paid, uint256 received) private pure returns (bytes memory) {
        return abi.encodeWithSelector(ICardDrops.InexactTransfer.selector, COST, paid, received);
    }
}
